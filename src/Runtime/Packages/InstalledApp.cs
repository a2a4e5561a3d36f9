namespace ServiceLaunch.Runtime;

/// <summary>An app as installed. <see cref="Index"/> is its place among the device's apps.</summary>
internal sealed class InstalledApp(int index, AppInfo info)
{
    public int Index { get; } = index;

    public AppInfo Info { get; } = info;

    public Name Package { get; } = info.Package;

    public int Uid { get; } = info.Uid;

    /// <summary>The process of its activities.</summary>
    public Name Process { get; } = info.Process;
}
