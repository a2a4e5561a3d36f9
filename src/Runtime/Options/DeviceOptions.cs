namespace ServiceLaunch.Runtime;

/// <summary>How a device is put together and watched. None of it is state.</summary>
internal sealed record DeviceOptions
{
    public static readonly DeviceOptions Default = new();

    /// <summary>Record the call chain.</summary>
    public bool Trace { get; init; }

    /// <summary>From <see cref="Platform.Watched"/>, to learn which other levels would do the same.</summary>
    public Platform? Platform { get; init; }

    /// <summary>Null follows the recordings.</summary>
    public IChoices? Choices { get; init; }

    /// <summary>
    /// Connections that the caller treats alike, so that their names are left out of the fingerprint.
    /// </summary>
    public Name[] Interchangeable { get; init; } = [];

    /// <summary>
    /// No step will name a start id that the app was not given, so only their differences go into the fingerprint.
    /// </summary>
    public bool StartIdsAreLabels { get; init; }

    public Lifecycles Machines { get; init; } = Lifecycles.Standard;

    /// <summary>Told of each call of a script just before it is made, as the very object that the setup holds.</summary>
    public Action<Step>? OnScriptedCall { get; init; }

    /// <summary>Collects each transition that is taken. It is not safe to share between threads.</summary>
    public ISet<Transition>? Coverage { get; init; }

    /// <summary>From DeviceParts.Compose, to replace parts of the runtime.</summary>
    public IServiceProvider? Parts { get; init; }
}
