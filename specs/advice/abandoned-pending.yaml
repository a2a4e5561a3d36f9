name: A service in a process of its own package survives the force-stop of another
api: 23-29
services:
  Own: { process: com.shared }
apps:
  com.other: { uid: 10001, services: [Guest] }
steps:
  - startService: Own
  - startService: Guest
  - forceStop: com.example
  - running: [Guest]
