namespace Android.App;

/// <summary>The manifest entry of a service class.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ServiceAttribute : Attribute
{
    public string? Name { get; set; }

    public string? Process { get; set; }

    public bool IsolatedProcess { get; set; }

    public bool Exported
    {
        get => StatedExported ?? false;
        set => StatedExported = value;
    }

    public bool Enabled { get; set; } = true;

    public string? Permission { get; set; }

    public ForegroundService ForegroundServiceType { get; set; }

    public string? Label { get; set; }

    public string? Description { get; set; }

    public string? Icon { get; set; }

    public string? RoundIcon { get; set; }

    public bool DirectBootAware { get; set; }

    internal bool? StatedExported { get; private set; }
}
