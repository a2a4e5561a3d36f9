name: Up to API 33 a slow process start uses up the grant
about: >
  From API 34 the grant is made when the broadcast is delivered, and not when its turn comes. In this run the new
  process takes 9 s to attach, and the receiver another 2 s.
source: BroadcastQueue.processNextBroadcastLocked; BroadcastQueueModernImpl.dispatchReceivers
api: 31+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Sync: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
receivers:
  Wake: { script: { onReceive: [{ block: 2s }, { startForegroundService: { service: Sync, catch: true } }] } }
steps:
  - stall: com.example
  - broadcast: { receiver: Wake, cause: exactAlarm }
  - wait: 9s
  - resume: com.example
  - wait: 2s
  - api: 31-33
    expect: [startForegroundService.threw exception=ForegroundServiceStartNotAllowedException]
  - api: 34+
    foreground: [Sync]
