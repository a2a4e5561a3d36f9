namespace ServiceLaunch.Runtime;

/// <summary>A declared service. <see cref="Index"/> is its place among all the device's services.</summary>
internal sealed class InstalledService(int index, InstalledApp app, ServiceInfo info, Name process)
{
    public int Index { get; } = index;

    public InstalledApp App { get; } = app;

    public ServiceInfo Info { get; } = info;

    public Name Component { get; init; } = app.Info.ComponentOf(info);

    public Name Process { get; } = process;

    /// <summary>
    /// The service that this one is a copy of, if it is an external service as one client's app has it.
    /// </summary>
    public InstalledService? Original { get; init; }
}
