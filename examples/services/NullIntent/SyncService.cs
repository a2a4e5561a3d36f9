using ServiceLaunch.Android;

namespace Examples.NullIntent;

/// <summary>Stands for the mail server, which outlives the app's processes.</summary>
public class MailServer
{
    public List<string?> Logins { get; } = [];
}

/// <summary>The bug: after its process is killed, a sticky service is started again with a null intent.</summary>
public class SyncService(MailServer server) : Service
{
    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        server.Logins.Add(intent!.GetStringExtra("account"));
        return StartCommandResult.Sticky;
    }

    public override IBinder? OnBind(Intent? intent) => null;
}

/// <summary>It cannot work without its intent, so it asks to be given that again.</summary>
public class FixedSyncService(MailServer server) : Service
{
    public override StartCommandResult OnStartCommand(Intent? intent, StartCommandFlags flags, int startId)
    {
        server.Logins.Add(intent!.GetStringExtra("account"));
        return StartCommandResult.RedeliverIntent;
    }

    public override IBinder? OnBind(Intent? intent) => null;
}
