name: From a push, a foreground start that comes first and is caught is safe
about: A message whose priority was lowered on its way arrives as a plain broadcast.
api: 26+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_REMOTE_MESSAGING]
services:
  Fetch: { foregroundServiceType: remoteMessaging, script: { onStartCommand: [startForeground] } }
receivers:
  Push: { script: { onReceive: [{ startForegroundService: { service: Fetch, catch: true } }] } }
steps:
  - broadcast: { receiver: Push, cause: plain }
  - api: 31+
    expect: [startForegroundService.threw]
    never: [crash]
  - broadcast: { receiver: Push, cause: push }
  - wait: 1h
  - never: [crash, anr]
    foreground: [Fetch]
---
name: A receiver that works for 20 s before it starts the service crashes from API 31
api: 31+
launch: false
services: [Fetch]
receivers:
  Push: { script: { onReceive: [{ block: 20001ms }, { startForegroundService: Fetch }] } }
steps:
  - broadcast: { receiver: Push, cause: push }
  - wait: 21s
  - expect: [crash exception=ForegroundServiceStartNotAllowedException]
