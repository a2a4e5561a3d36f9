name: A system app starts a service by action alone, in a process that is literally named .Server
about: >
  The app has the system's shared user id and no uses-sdk, so it targets SDK 1 and may send an implicit intent. Only a
  process name that begins with a colon is prefixed with the package.
uid: 1000
targetSdk: 1
services:
  Server: { process: .Server, actions: [com.example.SERVER] }
steps:
  - startService: { action: com.example.SERVER }
  - expect: [processStarted process=.Server, Server.onCreate process=.Server, Server.onStartCommand]
