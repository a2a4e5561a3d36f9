name: Combined with another type, shortService brings no timeout
source: >
  https://developer.android.com/about/versions/14/changes/fgs-types-required#short-service (case
  short-service-is-ignored-beside-another-type)
api: 34+
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Work: { foregroundServiceType: [shortService, mediaPlayback] }
steps:
  - startService: Work
  - startForeground: Work
  - expect: [startForeground.returned]
  - wait: 200s
  - never: [onTimeout, anr]
