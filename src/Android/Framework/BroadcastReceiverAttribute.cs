namespace Android.Content;

/// <summary>The manifest entry of a receiver class.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class BroadcastReceiverAttribute : Attribute
{
    public string? Name { get; set; }

    public string? Process { get; set; }

    public bool Exported { get; set; }

    public bool Enabled { get; set; } = true;

    public string? Permission { get; set; }

    public string? Label { get; set; }

    public string? Description { get; set; }

    public string? Icon { get; set; }

    public string? RoundIcon { get; set; }

    public bool DirectBootAware { get; set; }
}
