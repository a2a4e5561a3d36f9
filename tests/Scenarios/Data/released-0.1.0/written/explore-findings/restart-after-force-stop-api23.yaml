name: "Sync is scheduled to restart in an app that is being force-stopped"
about: "Cause: A force-stop logs a restart for each of the app's services, though none of them restarts. To avoid it: Do not take \"Scheduling restart\" in the log for a promise."
api: [23]
reports: ["restart-after-force-stop"]
services:
  Sync: { process: ":remote", script: { onStartCommand: [{ throw: { ifNullIntent: true } }] } }
steps:
  - startService: { service: Sync, optional: true }
  - forceStop: com.example
