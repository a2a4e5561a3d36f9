namespace ServiceLaunch.Runtime;

/// <summary>A declared receiver. <see cref="Index"/> is its place among all the device's receivers.</summary>
internal sealed class InstalledReceiver(int index, InstalledApp app, ReceiverInfo info)
{
    public int Index { get; } = index;

    public InstalledApp App { get; } = app;

    public ReceiverInfo Info { get; } = info;

    public Name Component { get; } = app.Info.ComponentOf(info);

    public bool RunsIn(Name process, int uid) => Info.Process == process && App.Uid == uid;
}
