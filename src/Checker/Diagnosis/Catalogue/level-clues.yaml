# What only some levels write, whatever the cause. Every cause has these clues besides its own.
loopOnce:
  means: The trace has a frame of Looper.loopOnce.
  levels: 31+
  signs: { frame: Looper.loopOnce }
plainLoop:
  means: In the trace Looper.loop dispatches the message itself.
  levels: "-30"
  signs: { frame: Handler.dispatchMessage, calledBy: Looper.loop, lacksFrame: loopOnce }
foregroundFlag:
  means: The line has the field startFg?.
  levels: 28+
  signs: startFg?=
restartReason:
  means: The line about the restart gives a reason.
  levels: 30+
  signs: &reason { says: Scheduling restart of crashed service, matches: '\dms for \w' }
  nearby: *reason
foregroundStartLog:
  means: The log has a line "Background started FGS".
  levels: 31+
  nearby: Background started FGS
capability:
  means: The log has the field uidBFSL.
  levels: 34+
  nearby: "uidBFSL:"
