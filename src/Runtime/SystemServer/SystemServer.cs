using Microsoft.Extensions.DependencyInjection;

namespace ServiceLaunch.Runtime;

/// <summary>Boots the system's services, of which only the activity manager is modelled.</summary>
internal sealed class SystemServer(IServiceProvider parts, ServiceManager serviceManager, CallTrace trace)
{
    public void Run()
    {
        using var _ = trace.Call("SystemServer.startBootstrapServices");
        ActivityManagerService activityManager;
        using (trace.Call("SystemServiceManager.startService"))
        {
            trace.Leaf("ActivityManagerService.Lifecycle.onStart");
            activityManager = parts.GetRequiredService<ActivityManagerService>();
        }

        using (trace.Call("ActivityManagerService.setSystemProcess")) serviceManager.Add(ServiceManager.Activity, activityManager);
    }
}

/// <summary>The registry in which apps find the system's services by name.</summary>
internal sealed class ServiceManager(CallTrace trace)
{
    public const string Activity = "activity";

    private readonly Dictionary<string, object> services = [];

    public void Add(string name, object service)
    {
        trace.Leaf("ServiceManager.addService");
        services.Add(name, service);
    }

    public object? Find(string name)
    {
        trace.Leaf("ServiceManager.getService");
        return services.GetValueOrDefault(name);
    }
}
