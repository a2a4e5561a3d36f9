message: "ForegroundServiceStartNotAllowedException: FGS type not allowed to start from BOOT_COMPLETED!"
summary: A foreground service of a barred type was started on the strength of the boot broadcast.
explanation: >
  The boot broadcast lets an app start foreground services for 20 s. If the app targets API 35 or later, that no longer
  holds for dataSync, mediaPlayback, phoneCall, mediaProjection, camera, microphone, mediaProcessing and short services.
  The start itself succeeds, and startForeground throws. Any start in those 20 s counts, not only the receiver's own.
source: ActiveServices.shouldAllowBootCompletedStart
levels: 35+
target: 35
named: messageOrFrames
signs:
  - not allowed to start from BOOT_COMPLETED
symptom: 'crash message="not allowed to start from BOOT_COMPLETED"'
histories:
  barred-type:
    title: The app is woken by the boot broadcast, and starts a service of a type that boot may not start.
    fix: Do not start it at boot. Start it when the user opens the app, and leave to a job what cannot wait until then.
    kotlin: |
      override fun onReceive(context: Context, intent: Intent) { // BOOT_COMPLETED
          WorkManager.getInstance(context).enqueue(OneTimeWorkRequest.from(CatchUpWorker::class.java))
      }
    csharp: |
      public override void OnReceive(Context? context, Intent? intent) => // BOOT_COMPLETED
          WorkManager.GetInstance(context!).Enqueue(OneTimeWorkRequest.Builder.From<CatchUpWorker>().Build());
    spec: |
      launch: false
      permissions: [${permissions}]
      services:
        ${class}: { foregroundServiceType: ${type}, script: { onStartCommand: [startForeground] } }
      receivers:
        BootReceiver: { script: { onReceive: [{ startForegroundService: ${service} }] } } # faulty
        BootReceiver: {} # mended
      steps:
        - wait: 1m
        - broadcast: { receiver: BootReceiver, cause: boot }
        - wait: 1s
        - launch # mended
        - startForegroundService: ${service} # mended
        - never: [${symptom}]
          foreground: [${service}] # mended
