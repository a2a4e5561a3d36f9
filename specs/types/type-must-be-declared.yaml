name: A type that the manifest does not declare is an illegal argument
about: A declared one works.
source: android.app.Service#startForeground(int, Notification, int) (Javadoc) (case type-must-be-declared)
api: 31+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK
  - android.permission.FOREGROUND_SERVICE_DATA_SYNC
services:
  Work: { foregroundServiceType: mediaPlayback }
steps:
  - startService: Work
  - startForeground: { service: Work, type: [dataSync] }
  - expect: [startForeground.threw exception=IllegalArgumentException]
  - startForeground: { service: Work, type: [dataSync, mediaPlayback] }
  - expect: [startForeground.threw exception=IllegalArgumentException]
  - startForeground: { service: Work, type: [mediaPlayback] }
  - expect: [startForeground.returned]
