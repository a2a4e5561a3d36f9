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

        using (trace.Call("ActivityManagerService.setSystemProcess"))
            serviceManager.Add(ServiceManager.Activity, activityManager);
    }
}
