using Microsoft.Extensions.DependencyInjection;

namespace ServiceLaunch.Runtime;

/// <summary>The parts of a device. Each device is one scope.</summary>
internal static class DeviceParts
{
    private static readonly Type[] Parts =
    [
        typeof(Device),
        typeof(Snapshots),
        typeof(Scheduler),
        typeof(DeviceInspector),
        typeof(BootRequest),
        typeof(Clock),
        typeof(ProcessTable),
        typeof(HashOrder),
        typeof(EventLog),
        typeof(CallTrace),
        typeof(Audit),
        typeof(StateRules),
        typeof(SystemServer),
        typeof(ServiceManager),
        typeof(ActivityManagerService),
        typeof(SystemTimers),
        typeof(PackageManager),
        typeof(ProcessList),
        typeof(ProcessDeaths),
        typeof(CrashTimes),
        typeof(AppErrors),
        typeof(OomAdjuster),
        typeof(ActiveUids),
        typeof(IdleUids),
        typeof(ServiceTables),
        typeof(ServiceLookup),
        typeof(ServiceStarts),
        typeof(StartArguments),
        typeof(BackgroundSlots),
        typeof(ServiceBringUp),
        typeof(ServiceBringDown),
        typeof(ServiceExecution),
        typeof(ServiceBindings),
        typeof(ServiceRestarts),
        typeof(RestartSpacing),
        typeof(ServiceCleanup),
        typeof(ServiceHosts),
        typeof(BindingMessages),
        typeof(ServiceUnbinding),
        typeof(ServiceStops),
        typeof(DelayedStarts),
        typeof(DueRestarts),
        typeof(IdleStops),
        typeof(RemovedTasks),
        typeof(ForceStops),
        typeof(StartTimeouts),
        typeof(CallbackTimeouts),
        typeof(ForegroundTimeouts),
        typeof(ForegroundDemotions),
        typeof(ForegroundServices),
        typeof(ForegroundStartPolicy),
        typeof(ForegroundTypeCheck),
        typeof(ForegroundDeadline),
        typeof(ShortServices),
        typeof(ForegroundApps),
        typeof(ActivityThread),
        typeof(Callbacks),
        typeof(ContextImpl),
        typeof(ConnectionMessages),
        typeof(DeathRecipients),
        typeof(ScriptCounters),
    ];

    public static IServiceProvider Standard { get; } = Compose(_ => { });

    /// <summary>The standard parts, of which <paramref name="replace"/> may register others in place of some.</summary>
    public static IServiceProvider Compose(Action<IServiceCollection> replace)
    {
        var parts = new ServiceCollection();
        foreach (var part in Parts)
            parts.AddScoped(part);
        parts.AddScoped(scope => scope.GetRequiredService<BootRequest>().Setup);
        parts.AddScoped(scope => scope.GetRequiredService<BootRequest>().Options);
        parts.AddScoped(scope =>
            scope.GetRequiredService<DeviceOptions>().Platform
            ?? Platform.Of(scope.GetRequiredService<DeviceSetup>().Api)
        );
        parts.AddScoped<IAppCode, ScriptedCode>();
        replace(parts);
        return parts.BuildServiceProvider();
    }
}
