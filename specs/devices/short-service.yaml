name: On devices, a short service got onTimeout after three minutes, and an ANR when it went on
about: Two logs give 180,008 and 180,027 ms.
source: https://github.com/Rapsssito/react-native-background-actions/issues/213; two logs in public repositories
api: 34
permissions: [android.permission.FOREGROUND_SERVICE]
services:
  Work: { foregroundServiceType: shortService, script: { onStartCommand: [startForeground] } }
steps:
  - startForegroundService: Work
  - wait: 3s
  - hide
  - wait: 176999ms
  - never: [Work.onTimeout]
  - wait: 1ms
  - expect: [Work.onTimeout startId=1]
  - wait: 10s
  - expect: [anr]
