namespace ServiceLaunch.Model;

/// <summary>
/// Something that ought to hold of every run. "In the end" means: once the device is quiet and its timers have run out.
/// </summary>
internal sealed class Rule
{
    private static readonly List<Rule> Catalogue = [];

    public static readonly Rule CreateFirst = new(
        "create-first",
        "An instance gets onCreate once, before any other callback.",
        needsOnlyEvents: true
    );
    public static readonly Rule DestroyLast = new(
        "destroy-last",
        "No callback follows onDestroy.",
        needsOnlyEvents: true
    );
    public static readonly Rule ApplicationFirst = new(
        "application-first",
        "A package's Application is created once in a process, before its services.",
        needsOnlyEvents: true
    );
    public static readonly Rule StartIdsRise = new(
        "start-ids-rise",
        "Each new start has a higher id than any that the instance has seen.",
        needsOnlyEvents: true
    );
    public static readonly Rule BindOnce = new(
        "bind-once",
        "An instance gets onBind once for each intent.",
        needsOnlyEvents: true
    );
    public static readonly Rule ConnectAlternates = new(
        "connect-alternates",
        "A connection is connected to a service and disconnected from it by turns.",
        needsOnlyEvents: true
    );
    public static readonly Rule SilentAfterUnbind = new(
        "silent-after-unbind",
        "A connection gets no callback once it is unbound.",
        needsOnlyEvents: true
    );
    public static readonly Rule DeadIsSilent = new(
        "dead-is-silent",
        "A dead process does nothing.",
        needsOnlyEvents: true
    );
    public static readonly Rule LegalTransitions = new(
        "legal-transitions",
        "The system moves a record only as its state machine permits."
    );
    public static readonly Rule AttachDrainsPending = new(
        "attach-drains-pending",
        "An attach leaves nothing pending for that process."
    );
    public static readonly Rule PendingDrains = new("pending-drains", "In the end mPendingServices is empty.");
    public static readonly Rule RestartingDrains = new("restarting-drains", "In the end mRestartingServices is empty.");
    public static readonly Rule DestroyingDrains = new("destroying-drains", "In the end mDestroyingServices is empty.");
    public static readonly Rule StartDelivered = new(
        "start-delivered",
        "In the end an accepted start has been delivered, unless something cancelled it."
    );
    public static readonly Rule StartedRuns = new("started-runs", "In the end a started service is running.");
    public static readonly Rule BindConnects = new(
        "bind-connects",
        "In the end a binding with BIND_AUTO_CREATE is connected, unless it died or its binder is null."
    );
    public static readonly Rule UnneededDestroyed = new(
        "unneeded-destroyed",
        "In the end a service that nobody needs has been destroyed."
    );
    public static readonly Rule CallbacksBalance = new(
        "callbacks-balance",
        "A service's count of outstanding callbacks is never negative, and in the end it is zero."
    );
    public static readonly Rule GoesQuiet = new(
        "goes-quiet",
        "Left alone, the device goes quiet: nothing restarts or crashes for ever."
    );

    private Rule(string id, string sentence, bool needsOnlyEvents = false)
    {
        (Id, Sentence, NeedsOnlyEvents) = (id, sentence, needsOnlyEvents);
        Catalogue.Add(this);
    }

    public static IReadOnlyList<Rule> All => Catalogue;

    public string Id { get; }

    public string Sentence { get; }

    /// <summary>Whether the rule can judge an implementation that shows nothing but its events.</summary>
    public bool NeedsOnlyEvents { get; }

    public override string ToString() => Id;
}
