namespace ServiceLaunch.Android;

/// <summary>The manifest entry of a service class.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ServiceAttribute : Attribute
{
    private bool? exported;

    /// <summary>The class name in the manifest. By default it is the full name of the C# class.</summary>
    public string? Name { get; set; }

    /// <summary>The process, such as ":remote". By default it is the app's own.</summary>
    public string? Process { get; set; }

    /// <summary>Whether it gets a process to itself, with no permissions.</summary>
    public bool IsolatedProcess { get; set; }

    /// <summary>Whether other apps may use it. By default they may if it has an intent filter.</summary>
    public bool Exported
    {
        get => exported ?? false;
        set => exported = value;
    }

    /// <summary>A service that is not enabled cannot be started or bound.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>What another app must hold to use it.</summary>
    public string? Permission { get; set; }

    /// <summary>The types that it has in the foreground.</summary>
    public ForegroundService ForegroundServiceType { get; set; }

    internal bool IsExported(bool hasFilter) => exported ?? hasFilter;
}
