name: A sticky service that trusts its intent crashes when it is restarted
source: >
  https://github.com/AlainKnaff/Android-SFTP-Documents-Provider/issues/4 (case null-intent-crash-after-sticky-restart)
services:
  Sync: { script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - startService: Sync
  - expect: [Sync.onStartCommand]
    never: [crash]
  - hide: com.example
  - kill: com.example
  - wait: 1s
  - expect: [Sync.onCreate, Sync.onStartCommand intent=null, crash]
