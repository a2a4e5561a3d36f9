namespace ServiceLaunch.Runtime;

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
