namespace ServiceLaunch.Model;

/// <summary>What is wrong with the notification that startForeground is given.</summary>
internal enum NotificationFlaw : byte
{
    None,
    Null,

    /// <summary>Its channel has not been created.</summary>
    NoChannel,

    /// <summary>It has no small icon. Android puts the app's own in its place.</summary>
    NoIcon,

    /// <summary>Its custom layout cannot be inflated.</summary>
    BadLayout,

    /// <summary>Its id is 0, which Android takes for stopForeground.</summary>
    ZeroId,
}
