message: "RemoteServiceException: Bad notification for startForeground"
summary: Android could not post the notification that was passed to startForeground.
explanation: >
  startForeground returns before its notification is looked at. Android posts that a moment later, and if it cannot,
  it takes the service out of the foreground and crashes the app. The exception is thrown from the main loop, so no
  catch block can take it. A denied POST_NOTIFICATIONS permission does not cause this.
source: ServiceRecord.postNotification, NotificationManagerService.onNotificationError
signs:
  - Bad notification for startForeground
  - throws: [CannotPostForegroundServiceNotificationException, BadForegroundServiceNotificationException]
clues:
  ownClass:
    means: The exception has a class of its own.
    levels: 32+
    signs: { throws: [CannotPostForegroundServiceNotificationException, BadForegroundServiceNotificationException] }
  channel:
    means: Android says that the channel is invalid.
    levels: 27+
    signs: invalid channel for service notification
    nearby: [invalid channel for service notification, No Channel found for pkg]
    within: 5s
  icon:
    means: Android says that the icon is invalid.
    signs: [invalid service notification, no valid small icon, "Couldn't create icon"]
  notShown:
    means: The notification was accepted, and could not be drawn.
    signs: [{ throws: BadForegroundServiceNotificationException }, "Couldn't inflate", "Couldn't expand"]
  notPosted:
    means: The notification was refused before it was drawn.
    signs: Bad notification for startForeground
symptom: 'crash message="Bad notification"'
histories:
  no-channel:
    title: The notification's channel is null, has not been created yet, or has been deleted.
    levels: 27+
    target: 27
    shownBy: [channel]
    fix: Create the channel before each startForeground, which does nothing if it exists, and give its id to the builder.
    kotlin: |
      getSystemService(NotificationManager::class.java)
          .createNotificationChannel(NotificationChannel(CHANNEL_ID, "Sync", NotificationManager.IMPORTANCE_LOW))
      startForeground(NOTIFICATION_ID, Notification.Builder(this, CHANNEL_ID).setSmallIcon(R.drawable.sync).build())
    csharp: |
      var manager = NotificationManager.FromContext(this)!;
      manager.CreateNotificationChannel(new NotificationChannel(ChannelId, "Sync", NotificationImportance.Low));
      StartForeground(NotificationId, new Notification.Builder(this, ChannelId).SetSmallIcon(Resource.Drawable.sync).Build());
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script: { onStartCommand: [{ startForeground: { notification: noChannel } }] } # faulty
          script: { onStartCommand: [startForeground] } # mended
      steps:
        - startService: ${service}
        - wait: 500ms
        - never: [${symptom}]
          foreground: [${service}] # mended
  no-icon:
    title: The notification has no usable small icon, and the app's own icon cannot stand in.
    shownBy: [icon]
    fix: Set a small icon that is a plain drawable of the app.
    kotlin: |
      builder.setSmallIcon(R.drawable.sync)
    csharp: |
      builder.SetSmallIcon(Resource.Drawable.sync);
    outside: in the model the app's own icon always stands in
  bad-layout:
    title: The notification's custom layout cannot be drawn.
    levels: 32+ # before that it has another message, which any notification can give
    shownBy: [notShown]
    ruledOutBy: [notPosted]
    fix: Use a standard style, or only views and resources that RemoteViews supports.
    kotlin: |
      builder.setStyle(Notification.BigTextStyle().bigText(text)) // in place of setCustomContentView
    csharp: |
      builder.SetStyle(new Notification.BigTextStyle().BigText(text)); // in place of SetCustomContentView
    spec: |
      permissions: [${permissions}]
      services:
        ${class}:
          foregroundServiceType: ${type}
          script: { onStartCommand: [{ startForeground: { notification: badLayout } }] } # faulty
          script: { onStartCommand: [startForeground] } # mended
      steps:
        - startService: ${service}
        - wait: 500ms
        - never: [${symptom}]
          foreground: [${service}] # mended
  posting-threw:
    title: Posting fails for another reason, such as a sound or an image that the app may not read.
    fix: Look in the system's log for "Error showing notification for service", which has the real exception.
    outside: the model does not look inside a notification
