namespace ServiceLaunch.StandIn;

/// <summary>The client of a search with no test body. It holds a binding, and calls nothing through it.</summary>
internal sealed class IdleConnection : JavaObject, IServiceConnection
{
    public void OnServiceConnected(ComponentName? name, IBinder? service) { }

    public void OnServiceDisconnected(ComponentName? name) { }
}
