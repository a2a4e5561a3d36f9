using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>The shape of a deviation, with nothing in it that names a service or a scenario.</summary>
/// <param name="Kind">How the replies differ.</param>
/// <param name="Event">The event that they differ in, where that matters.</param>
/// <param name="Key">The key of that event that is wrong.</param>
/// <param name="Call">The call whose outcome it is, or the request that was refused.</param>
internal sealed record Symptom(
    SymptomKind Kind,
    EventKind? Event = null,
    EventKeys Key = EventKeys.None,
    Op? Call = null
)
{
    public static readonly EventKind[] BindingCallbacks = [EventKind.OnBind, EventKind.OnRebind, EventKind.OnUnbind];

    /// <summary>Events that only tell of something, so that the device goes on alike with or without them.</summary>
    private static readonly EventKind[] Notices =
    [
        EventKind.OnStartCommand,
        EventKind.OnTaskRemoved,
        EventKind.OnTimeout,
        EventKind.OnReceive,
        EventKind.ApplicationCreated,
        EventKind.RestartScheduled,
        EventKind.ConnectionLeaked,
        EventKind.Returned,
    ];

    public bool IsAboutClient => Event?.IsConnectionCallback() == true;

    public bool IsAboutBinding => Event is { } kind && BindingCallbacks.Contains(kind);

    /// <summary>Whether it lies in how a call ended, which is decided before any of its callbacks run.</summary>
    public bool IsAboutOutcome => Call is not null;

    /// <summary>Whether a fault in binding, with this symptom, can also be why a client has the other.</summary>
    public bool CanMislead(Symptom client) =>
        client.IsAboutClient && (Event, client) is not (EventKind.OnUnbind, { IsUntoldDeath: true });

    private bool IsUntoldDeath => (Kind, Event) is (SymptomKind.Missing, EventKind.OnBindingDied);

    public Reach Reach =>
        Kind switch
        {
            SymptomKind.InsideCall or SymptomKind.Early => Reach.Timing,
            SymptomKind.Skipped or SymptomKind.Repeated => Reach.Event,
            SymptomKind.WrongState or SymptomKind.WrongReply => Reach.Event,
            SymptomKind.WrongKey => Key == EventKeys.Delay ? Reach.Life : Reach.Event,
            SymptomKind.DidNotThrow when Call == Op.UnbindService => Reach.Event,
            SymptomKind.Missing or SymptomKind.Extra when IsAboutBinding => Reach.Binding,
            SymptomKind.Missing or SymptomKind.Extra when IsAboutClient || Notices.Contains(Event!.Value) =>
                Reach.Event,
            _ => Reach.Life,
        };
}
