namespace ServiceLaunch.Model;

/// <summary>Everything that <c>reset</c> says.</summary>
internal sealed record DeviceSetup(int Api, IReadOnlyList<AppInfo> Apps)
{
    public const int DefaultMaxStartingBackground = 8;

    /// <summary>A set of apps is held as the bits of one number.</summary>
    public const int MaxApps = 63;

    public int MaxStartingBackground { get; init; } = DefaultMaxStartingBackground;

    /// <summary>Processes whose start fails.</summary>
    public IReadOnlyList<Name> Unstartable { get; init; } = [];

    public Corrections Corrections { get; init; }

    public IEnumerable<Step> ScriptedCalls =>
        Apps.SelectMany(app =>
                app.Services.Select(service => service.Script)
                    .Concat(app.Connections.Values)
                    .Concat(app.Receivers.Select(receiver => receiver.Script))
                    .Append(app.Script)
            )
            .SelectMany(script => script.Calls.Values)
            .SelectMany(calls => calls);
}
