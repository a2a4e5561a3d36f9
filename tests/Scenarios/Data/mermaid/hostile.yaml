name: &nasty "</b>\"'&amp;;\nend\n%%{init:{}}%% #35; ``` $$x$$ wrap: P0->>P1: x"
api: 34
services: { Sync: { process: *nasty } }
steps:
  - bindService: { service: Sync, connection: *nasty }
  - startService: { service: Sync, action: *nasty, extra: *nasty }
  - expect: [Sync.onStartCommand]
