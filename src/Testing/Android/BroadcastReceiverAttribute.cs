namespace ServiceLaunch.Android;

/// <summary>The manifest entry of a receiver class.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class BroadcastReceiverAttribute : Attribute
{
    /// <summary>The class name in the manifest. By default it is the full name of the C# class.</summary>
    public string? Name { get; set; }

    /// <summary>The process, such as ":push". By default it is the app's own.</summary>
    public string? Process { get; set; }
}
