namespace ServiceLaunch.Runtime;

/// <summary>
/// The state of the device that lies outside the activity manager: what the user and the installer have done.
/// </summary>
internal sealed class DeviceSettings
{
    public bool ScreenIsOff;
    public MemoryPressure Memory;
    public AppSet Restricted;

    /// <summary>Apps that are being updated.</summary>
    public AppSet Frozen;

    /// <summary>Apps that the user has allowed to capture the screen since the reset.</summary>
    public AppSet Consented;

    /// <summary>By the index of an app, the apps that it sees because they have used its services.</summary>
    private readonly AppSet[] acquaintances;

    public DeviceSettings(PackageManager packages)
    {
        acquaintances = Array.Exists(packages.Apps, app => app.Info.Queries is not null)
            ? new AppSet[packages.Apps.Length]
            : [];
        foreach (var app in packages.Apps.Where(app => app.Info.Restricted))
            Restricted.Add(app);
    }

    public ref AppSet AcquaintancesOf(InstalledApp app) => ref acquaintances[app.Index];

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        foreach (ref var seen in acquaintances.AsSpan())
            seen.Transfer(codec);
        if (
            !codec.Uses(
                ScreenIsOff
                    || Memory != MemoryPressure.Normal
                    || !Restricted.IsEmpty
                    || !Frozen.IsEmpty
                    || !Consented.IsEmpty
            )
        )
        {
            (ScreenIsOff, Memory, Restricted, Frozen, Consented) = (
                false,
                MemoryPressure.Normal,
                default,
                default,
                default
            );
            return;
        }

        codec.Byte(ref ScreenIsOff);
        codec.Byte(ref Memory);
        Restricted.Transfer(codec);
        Frozen.Transfer(codec);
        Consented.Transfer(codec);
    }
}
