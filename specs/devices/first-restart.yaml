name: On devices, a killed service is due again in a second, and a sticky one gets a null intent
about: Seen from Android 5 to 16. The new process was started 9 to 87 ms late.
source: >
  https://github.com/logpai/loghub (Android_2k.log); https://github.com/elimu-ai/ml-authentication/issues/329;
  https://github.com/e-mission/e-mission-docs/issues/580
api: all
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_SPECIAL_USE]
services:
  Track: { foregroundServiceType: specialUse, script: { onStartCommand: [startForeground] } }
steps:
  - startService: Track
  - settle
  - hide
  - wait: 5m
  - kill: com.example
  - wait: 999ms
  - expect: [Track.restartScheduled delay=1000]
    processes: []
  - wait: 1ms
  - expect: [Track.onStartCommand intent=null flags=0, startForeground.returned]
