using Microsoft.Extensions.DependencyInjection;

namespace ServiceLaunch.Runtime;

/// <summary>
/// The parts of the service manager. They call one another in circles, so each is found on first use.
/// </summary>
internal sealed class ActiveServices(IServiceProvider parts)
{
    public ServiceStarts Starts => field ??= parts.GetRequiredService<ServiceStarts>();

    public StartArguments Arguments => field ??= parts.GetRequiredService<StartArguments>();

    public ServiceBindings Bindings => field ??= parts.GetRequiredService<ServiceBindings>();

    public ServiceBringUp BringUp => field ??= parts.GetRequiredService<ServiceBringUp>();

    public ServiceBringDown BringDown => field ??= parts.GetRequiredService<ServiceBringDown>();

    public ServiceRestarts Restarts => field ??= parts.GetRequiredService<ServiceRestarts>();

    public ServiceExecution Execution => field ??= parts.GetRequiredService<ServiceExecution>();

    public BackgroundStarts Background => field ??= parts.GetRequiredService<BackgroundStarts>();

    public ServiceCleanup Cleanup => field ??= parts.GetRequiredService<ServiceCleanup>();

    public ForegroundServices Foreground => field ??= parts.GetRequiredService<ForegroundServices>();

    public ForegroundDeadline Deadline => field ??= parts.GetRequiredService<ForegroundDeadline>();

    public ShortServices Short => field ??= parts.GetRequiredService<ShortServices>();
}
