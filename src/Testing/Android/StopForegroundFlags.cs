namespace ServiceLaunch.Android;

/// <summary>What StopForeground does with the notification.</summary>
[Flags]
public enum StopForegroundFlags
{
    /// <summary>Removes it.</summary>
    Remove = 1,

    /// <summary>Leaves it showing.</summary>
    Detach = 2,
}
