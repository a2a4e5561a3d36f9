name: A mediaPlayback service that boot starts crashes in onCreate
source: https://github.com/jonathanklee/VolumeLockr/issues/18
api: 35+
launch: false
permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
services:
  Volume: { foregroundServiceType: mediaPlayback, script: { onCreate: [startForeground] } }
receivers:
  Boot: { script: { onReceive: [{ startForegroundService: Volume }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - expect: [crash message="FGS type mediaPlayback not allowed to start from BOOT_COMPLETED!"]
  - forceStop
