name: On Android 9, a boot receiver that calls startService crashes at every reboot
source: https://github.com/WIStudent/FreifunkAutoConnectApp/issues/21
api: 28
launch: false
services: [Notifier]
receivers:
  Boot: { script: { onReceive: [{ startService: Notifier }] } }
steps:
  - broadcast: { receiver: Boot, cause: boot }
  - expect: [crash exception=IllegalStateException message="Unable to start receiver"]
