name: The services of com.mail start and stop
manifest: "../inputs/AndroidManifest.xml"
# A manifest does not say what a service's code does. Add that here, with keys such as startResult and script.
services:
  Sync: { startResult: START_STICKY }
  Share: { startResult: START_STICKY }
steps:
  - startService: Sync
  - expect: Sync.onStartCommand
  - stopService: Sync
  - expect: Sync.onDestroy
  - startService: Share
  - expect: Share.onStartCommand
  - stopService: Share
  - expect: Share.onDestroy
