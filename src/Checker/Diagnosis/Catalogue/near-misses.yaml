# What people take for a cause, though by itself it shows none. The keys are those of a cause's clues.
oneRestart:
  means: >
    One "Scheduling restart of crashed service" follows any death of a service's process, a kill for memory too. The
    lines before it say why the process died.
  signs: [Scheduling restart of crashed service, am_schedule_service_restart]
rescheduled:
  means: '"Rescheduling restart" only moves a restart that was already due, as when memory is short.'
  signs: Rescheduling restart of crashed service
restarting:
  means: A record under "Restarting" is a service that waits for its restart.
  signs: Restarting ServiceRecord{
waitedLongEnough:
  means: '"Waited long enough" only frees the slot of a background start after 15 s. It is no ANR.'
  signs: Waited long enough for
allowed:
  means: '"Background started FGS: Allowed" is routine. The start went through.'
  signs: "Background started FGS: Allowed"
disallowed:
  means: >
    "Background started FGS: Disallowed" refuses something only if the app targets API 31 or later. The next line then
    says which call.
  signs: "Background started FGS: Disallowed"
noSensors:
  means: >
    "Can not have location/camera/microphone access" is logged for any foreground service that starts in the
    background. It matters only to one that uses those.
  signs: can not have location/camera/microphone access
restricted:
  means: '"Not allowed due to bg restriction" means that startForeground was ignored. An idle stop may follow.'
  signs: not allowed due to bg restriction
forceStop:
  means: The app was force-stopped, but nothing shows that it had a service then.
  signs: { says: "Force stopping ", matches: ' appid=' }
bareRefusal:
  means: >
    ForegroundServiceStartNotAllowedException has five causes, and the paste has neither its message nor the frames
    that tell them apart.
  signs: ForegroundServiceStartNotAllowedException
bareSecurity:
  means: >
    startForeground threw SecurityException, and the paste lacks the message. Either a permission is missing, or a
    location, camera or microphone service was started from the background: see foreground-permission-missing and
    foreground-while-in-use in docs/reference/crashes. The Play Console leaves messages out, and logcat keeps them.
  signs: { throws: SecurityException, frame: [Service.startForeground, setServiceForeground] }
bareArgument:
  means: startForeground refused its arguments. Without the message it may be the type or a null notification.
  signs: { throws: IllegalArgumentException, frame: [Service.startForeground, setServiceForeground] }
notBroughtUp:
  means: Android would not bring the service up, for the reason at the end of the line. No history of that is known here.
  signs: "SecurityException: Unable to start service"
bareNull:
  means: >
    onStartCommand met a null, and nothing says which. If the line that threw reads the intent, see null-intent in
    docs/reference/crashes.
  signs: { throws: NullPointerException, topFrame: onStartCommand, lacks: [" with Intent {", null object] }
bareBind:
  means: >
    A start or a bind threw SecurityException, and the paste lacks the message. If the service is another app's, see
    access-denied in docs/reference/crashes.
  signs: { throws: SecurityException, topFrame: [bindServiceCommon, startServiceCommon] }
ordinaryException:
  means: A callback of a service threw, but nothing shows that one of Android's rules on services is behind it.
  signs:
    - Unable to create service
    - { says: Unable to start service, matches: '@\w+ with ' }
    - Unable to bind to service
    - Unable to stop service
    - { says: Exception, frame: [handleCreateService, handleServiceArgs, handleBindService] }
otherNotification:
  means: A notification could not be drawn, most often for its custom layout or its icon. It need not be a service's.
  signs: { says: [Bad notification, posted from package] }
bareRemote:
  means: RemoteServiceException has many causes, most of them not about services. Its message tells which.
  signs: { throws: RemoteServiceException }
deadClient:
  means: Android could not tell a client about its connection, because the client's own process had died. That is harmless.
  signs: { throws: DeadObjectException, frame: IServiceConnection$Stub$Proxy.connected }
bareDeadObject:
  means: DeadObjectException comes from a call to any process that has died, and nothing here shows a service.
  signs: { throws: DeadObjectException }
bareTooLarge:
  means: This TransactionTooLargeException is not from starting or binding a service. Saved state is the usual source.
  signs: { throws: TransactionTooLargeException }
bareStack:
  means: The main thread is inside a callback of a service, but the paste has neither an exception nor the reason of an ANR.
  signs: { frame: [handleCreateService, handleServiceArgs, handleBindService], lacks: [Exception, Error] }
otherAnr:
  means: The reason of this ANR is not a service's callback or deadline, or is not in the paste.
  signs: "ANR in "
