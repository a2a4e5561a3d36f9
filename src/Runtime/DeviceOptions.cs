using Microsoft.Extensions.DependencyInjection;

namespace ServiceLaunch.Runtime;

/// <summary>How a device is put together and watched. None of it is state.</summary>
internal sealed record DeviceOptions
{
    public static readonly DeviceOptions Default = new();

    /// <summary>Record the call chain.</summary>
    public bool Trace { get; init; }

    /// <summary>Null follows the recordings.</summary>
    public IChoices? Choices { get; init; }

    /// <summary>Connections that the caller treats alike, so that their names are left out of the fingerprint.</summary>
    public Name[] Interchangeable { get; init; } = [];

    /// <summary>No step will name a start id that the app was not given, so only their differences go into the fingerprint.</summary>
    public bool StartIdsAreLabels { get; init; }

    public Lifecycles Machines { get; init; } = Lifecycles.Standard;

    /// <summary>Collects each transition that is taken. It is not safe to share between threads.</summary>
    public ISet<Transition>? Coverage { get; init; }

    /// <summary>From <see cref="DeviceParts.Compose"/>, to replace parts of the runtime.</summary>
    public IServiceProvider? Parts { get; init; }
}

/// <summary>The parts of a device. Each device is one scope.</summary>
internal static class DeviceParts
{
    private static readonly Type[] Parts =
    [
        typeof(Device), typeof(Snapshots), typeof(Scheduler), typeof(DeviceInspector), typeof(BootRequest),
        typeof(Clock), typeof(ProcessTable), typeof(HashOrder),
        typeof(EventLog), typeof(CallTrace), typeof(Audit), typeof(StateRules),
        typeof(SystemServer), typeof(ServiceManager), typeof(ActivityManagerService), typeof(SystemTimers), typeof(PackageManager),
        typeof(ProcessList), typeof(ProcessDeaths), typeof(CrashTimes), typeof(AppErrors), typeof(OomAdjuster), typeof(ActiveUids), typeof(IdleUids),
        typeof(ActiveServices), typeof(ServiceTables), typeof(ServiceLookup), typeof(ServiceStarts), typeof(StartArguments), typeof(BackgroundStarts),
        typeof(ServiceBringUp), typeof(ServiceBringDown), typeof(ServiceExecution), typeof(ServiceBindings), typeof(ServiceRestarts),
        typeof(RestartSpacing), typeof(ServiceCleanup),
        typeof(ForegroundServices), typeof(ForegroundStartPolicy), typeof(ForegroundTypeCheck), typeof(ForegroundDeadline), typeof(ShortServices),
        typeof(ForegroundApps),
        typeof(ActivityThread), typeof(Callbacks), typeof(ContextImpl), typeof(ConnectionMessages), typeof(DeathRecipients), typeof(ScriptCounters),
    ];

    public static IServiceProvider Standard { get; } = Compose(_ => { });

    /// <summary>The standard parts, of which <paramref name="replace"/> may register others in place of some.</summary>
    public static IServiceProvider Compose(Action<IServiceCollection> replace)
    {
        var parts = new ServiceCollection();
        foreach (var part in Parts) parts.AddScoped(part);
        parts.AddScoped(scope => scope.GetRequiredService<BootRequest>().Setup);
        parts.AddScoped(scope => scope.GetRequiredService<BootRequest>().Options);
        parts.AddScoped(scope => Platform.Of(scope.GetRequiredService<BootRequest>().Setup.Api));
        parts.AddScoped<IAppCode, ScriptedCode>();
        replace(parts);
        return parts.BuildServiceProvider();
    }
}

/// <summary>Carries the arguments of a boot into its scope.</summary>
internal sealed class BootRequest
{
    public DeviceSetup Setup { get; set; } = null!;

    public DeviceOptions Options { get; set; } = null!;
}
