namespace ServiceLaunch.Runtime;

/// <summary>What a client's binder thread does on hearing that a binder it holds has died.</summary>
internal sealed class DeathRecipients(Platform platform)
{
    public void BinderOwnerDied(ProcessRecord client, ProcessRecord owner)
    {
        var links = client.Thread.Links;
        for (var i = 0; i < links.Count; i++)
        {
            var link = links[i];
            if (link.Binder.Owner != owner)
                continue;
            if (!platform.DeathChecksCurrentBinder)
                links.RemoveAt(i--);
            client.Thread.Queue.Add(
                new Message
                {
                    Kind = MessageKind.Death,
                    Dispatcher = link.Dispatcher,
                    Service = link.Service,
                    Binder = link.Binder,
                }
            );
        }
    }
}
