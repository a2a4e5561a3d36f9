name: At API 36 BODY_SENSORS no longer serves the type health, and RANGING serves connectedDevice
source: ForegroundServiceTypePolicy
api: 35+
permissions:
  - android.permission.FOREGROUND_SERVICE
  - android.permission.FOREGROUND_SERVICE_HEALTH
  - android.permission.FOREGROUND_SERVICE_CONNECTED_DEVICE
  - android.permission.BODY_SENSORS
  - android.permission.RANGING
services:
  Pulse: { foregroundServiceType: health, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
  Tag: { foregroundServiceType: connectedDevice, script: { onStartCommand: [{ startForeground: { catch: true } }] } }
steps:
  - startService: Pulse
  - startService: Tag
  - api: 35
    expect: [startForeground.threw message="type connectedDevice"]
    foreground: [Pulse]
  - api: 36
    expect: [startForeground.threw message="type health"]
    foreground: [Tag]
