namespace ServiceLaunch.Android;

/// <summary>The name of a service.</summary>
/// <param name="PackageName">The app's package.</param>
/// <param name="ClassName">The full class name, as in the manifest.</param>
public sealed record ComponentName(string PackageName, string ClassName)
{
    /// <summary>Both names, with a slash between them.</summary>
    public string FlattenToString() => $"{PackageName}/{ClassName}";

    /// <inheritdoc/>
    public override string ToString() => $"ComponentInfo{{{FlattenToString()}}}";

    internal static ComponentName? Of(Name? service) =>
        service?.Text.Split('/', 2) is [var package, var className] ? new(package, className) : null;
}
