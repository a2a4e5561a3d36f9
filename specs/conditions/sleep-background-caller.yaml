name: From API 28 the sleeping top app is a background caller, whose service has 200 s for a callback
source: ActivityManagerService.computeOomAdjLocked ("top-sleeping"); ActiveServices.scheduleServiceTimeoutLocked
api: 27-29
services:
  Slow: { process: ":slow", startResult: START_NOT_STICKY, script: { onCreate: [{ block: 25s }] } }
steps:
  - screenOff
  - startService: Slow
  - wait: 25s
  - api: 27
    expect: [anr]
  - api: 28-29
    expect: [Slow.onStartCommand]
    never: [anr]
