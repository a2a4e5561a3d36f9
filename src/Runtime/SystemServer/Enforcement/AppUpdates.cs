namespace ServiceLaunch.Runtime;

/// <summary>An update of an app: a force-stop, a time in which it cannot run, and a second force-stop.</summary>
internal sealed class AppUpdates(
    PackageManager packages,
    DeviceSettings settings,
    BroadcastQueue broadcasts,
    ForceStops forceStops
)
{
    /// <summary>PackageFreezer.</summary>
    public void Begin(InstalledApp app)
    {
        settings.Frozen.Add(app);
        forceStops.ForceStop(app);
    }

    /// <summary>The broadcast PACKAGE_REMOVED stops the app again, and MY_PACKAGE_REPLACED then wakes it.</summary>
    public void End(InstalledApp app)
    {
        if (!settings.Frozen.Contains(app))
            return;
        forceStops.ForceStop(app);
        settings.Frozen.Remove(app);
        foreach (var receiver in packages.Receivers)
        {
            if (receiver.App == app && receiver.Info.Actions.Contains(ReceiverInfo.PackageReplaced))
                broadcasts.Send(
                    receiver,
                    BroadcastCause.PackageReplaced,
                    Intent.Of(receiver.Component, ReceiverInfo.PackageReplaced)
                );
        }
    }
}
