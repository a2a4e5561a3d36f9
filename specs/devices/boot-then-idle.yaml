name: On a device, a service that was started from boot was stopped after 80 s
about: The log says 80,035 ms, and 79.8 and 79.9 s for two other apps.
source: https://github.com/Bob0111/microg-log (logcat.txt, Android 14)
api: 34
launch: false
services: [Sync]
receivers:
  Boot: { script: { onReceive: [{ startService: Sync }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - wait: 79999ms
  - running: [Sync]
  - wait: 1ms
  - expect: [Sync.onDestroy]
