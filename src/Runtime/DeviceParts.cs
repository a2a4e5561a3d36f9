using Microsoft.Extensions.DependencyInjection;

namespace ServiceLaunch.Runtime;

/// <summary>The parts of a device. Each device is one scope.</summary>
internal static class DeviceParts
{
    public static IServiceProvider Standard { get; } = Compose(_ => { });

    /// <summary>The standard parts, of which <paramref name="replace"/> may register others in place of some.</summary>
    public static IServiceProvider Compose(Action<IServiceCollection> replace)
    {
        var parts = new ServiceCollection();
        AddClasses(parts);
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

    /// <summary>By folder. Each is named as a type argument, so that a native build keeps its constructor.</summary>
    private static void AddClasses(IServiceCollection parts)
    {
        parts.AddScoped<BootRequest>();
        parts.AddScoped<Device>();
        parts.AddScoped<DeviceInspector>();
        parts.AddScoped<Scheduler>();
        parts.AddScoped<Snapshots>();

        parts.AddScoped<ActivityThread>();
        parts.AddScoped<Callbacks>();
        parts.AddScoped<ConnectionMessages>();
        parts.AddScoped<ContextImpl>();
        parts.AddScoped<ScriptCounters>();

        parts.AddScoped<DeathRecipients>();
        parts.AddScoped<HashOrder>();
        parts.AddScoped<ProcessTable>();

        parts.AddScoped<Audit>();
        parts.AddScoped<CallTrace>();
        parts.AddScoped<EventLog>();

        parts.AddScoped<PackageManager>();

        parts.AddScoped<Clock>();
        parts.AddScoped<DeviceSettings>();
        parts.AddScoped<ServiceTables>();

        parts.AddScoped<ActivityManagerService>();
        parts.AddScoped<OutsideEvents>();
        parts.AddScoped<ServiceManager>();
        parts.AddScoped<SystemServer>();
        parts.AddScoped<SystemTimers>();

        parts.AddScoped<BackgroundSlots>();
        parts.AddScoped<BackgroundStartPolicy>();

        parts.AddScoped<AppErrors>();
        parts.AddScoped<AppUpdates>();
        parts.AddScoped<BadNotifications>();
        parts.AddScoped<CallbackTimeouts>();
        parts.AddScoped<ForceStops>();
        parts.AddScoped<ForegroundDemotions>();
        parts.AddScoped<ForegroundTimeouts>();
        parts.AddScoped<IdleStops>();
        parts.AddScoped<IdleUids>();
        parts.AddScoped<OomAdjuster>();
        parts.AddScoped<RemovedTasks>();
        parts.AddScoped<StartTimeouts>();

        parts.AddScoped<ForegroundApps>();
        parts.AddScoped<ForegroundDeadline>();
        parts.AddScoped<ForegroundRights>();
        parts.AddScoped<ForegroundServices>();
        parts.AddScoped<ForegroundStartPolicy>();
        parts.AddScoped<ForegroundTypeCheck>();
        parts.AddScoped<ShortServices>();
        parts.AddScoped<TimeLimits>();

        parts.AddScoped<BroadcastQueue>();
        parts.AddScoped<DelayedStarts>();
        parts.AddScoped<DueRestarts>();
        parts.AddScoped<ServiceBindings>();
        parts.AddScoped<ServiceBringUp>();
        parts.AddScoped<ServiceStarts>();

        parts.AddScoped<ActiveUids>();
        parts.AddScoped<BroadcastLines>();
        parts.AddScoped<CrashTimes>();
        parts.AddScoped<ProcessList>();
        parts.AddScoped<TempAllowlist>();

        parts.AddScoped<BindingMessages>();
        parts.AddScoped<PackageVisibility>();
        parts.AddScoped<RestartSpacing>();
        parts.AddScoped<ServiceExecution>();
        parts.AddScoped<ServiceHosts>();
        parts.AddScoped<ServiceLookup>();
        parts.AddScoped<ServiceRestarts>();
        parts.AddScoped<StartArguments>();
        parts.AddScoped<StateRules>();

        parts.AddScoped<ProcessDeaths>();
        parts.AddScoped<ServiceBringDown>();
        parts.AddScoped<ServiceCleanup>();
        parts.AddScoped<ServiceStops>();
        parts.AddScoped<ServiceUnbinding>();
    }
}
