namespace ServiceLaunch.StandIn;

/// <summary>
/// What stands behind LocalBroadcastManager: the receivers of one process, called on its main thread.
/// </summary>
internal sealed class LocalBroadcasts
{
    private readonly List<(BroadcastReceiver Receiver, IntentFilter Filter)> registered = [];

    public static LocalBroadcasts Current => Running.Process.Locals.Get<LocalBroadcasts>();

    public void Register(BroadcastReceiver receiver, IntentFilter filter) => registered.Add((receiver, filter));

    public void Unregister(BroadcastReceiver receiver) => registered.RemoveAll(each => each.Receiver == receiver);

    public bool Send(Intent intent, bool atOnce)
    {
        var matching = registered.FindAll(each => each.Filter.Matches(intent));
        if (atOnce)
            Deliver();
        else if (matching.Count > 0)
            new Handler(Looper.MainLooper!).Post(Deliver);
        return matching.Count > 0;

        void Deliver()
        {
            foreach (var (receiver, _) in matching.Where(registered.Contains))
                receiver.OnReceive(Application.Context, intent);
        }
    }
}
