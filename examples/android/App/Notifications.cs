using Android.App;
using Android.Content;
using AndroidX.Core.App;

namespace Tracker;

/// <summary>The notification of a trip. It names the app's resources and its activity, as most do.</summary>
internal static class Notifications
{
    public static Notification Ongoing(Context context)
    {
        if (OperatingSystem.IsAndroidVersionAtLeast(26))
            NotificationManager
                .FromContext(context)!
                .CreateNotificationChannel(new("trips", "Trips", NotificationImportance.Low));
        var open = new Intent(context, typeof(MainActivity));
        return new NotificationCompat.Builder(context, "trips")
            .SetSmallIcon(Resource.Drawable.trip)
            .SetContentTitle(context.GetString(Resource.String.recording))
            .SetContentIntent(PendingIntent.GetActivity(context, 0, open, PendingIntentFlags.Immutable))
            .Build();
    }
}
