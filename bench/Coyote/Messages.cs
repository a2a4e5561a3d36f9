using Microsoft.Coyote.Actors;
using ActorEvent = Microsoft.Coyote.Actors.Event;

namespace ServiceLaunch.Bench.Coyote;

/// <summary>The kinds of event that the actors exchange.</summary>
internal enum Word
{
    // The client to itself, and to the system.
    Next,
    Start,
    Stop,
    Bind,
    BindAutoCreate,
    Unbind,
    Kill,

    // The system to the host, which answers with the same word when it is done.
    Attach,
    BindApplication,
    Create,
    Args,
    AskBinder,
    TellUnbound,
    Destroy,
    Die,

    // The system to the client.
    Connected,
    BindingDied,
    BinderDied,
}

/// <summary>
/// An event. <see cref="Id"/> is a connection or a start, and <see cref="Token"/> the service record that it is about.
/// </summary>
internal sealed class Note(Word word, ActorId from, int id = 0, Service? token = null) : ActorEvent
{
    public Word Word => word;

    public ActorId From => from;

    public int Id => id;

    public Service? Token => token;
}

/// <summary>The start of one run. It also lets the benchmark look at the actors once the run is over.</summary>
internal sealed class DriverRun(int depth, bool isMonitored) : ActorEvent
{
    public int Depth => depth;

    public bool IsMonitored => isMonitored;

    public ActivityManager Manager { get; set; } = null!;

    public Client Client { get; set; } = null!;

    public ActorId ClientId { get; set; } = null!;

    public int Handled { get; set; }
}

/// <summary>A run must not end with a started service that an unbind has taken off the pending list.</summary>
internal sealed class LostStartMonitor : Microsoft.Coyote.Specifications.Monitor
{
    internal sealed class Withdrawn : Event;

    internal sealed class Settled : Event;

    [Start]
    [Cold]
    [OnEventGotoState(typeof(Withdrawn), typeof(Lost))]
    [IgnoreEvents(typeof(Settled))]
    private sealed class Fine : State;

    [Hot]
    [OnEventGotoState(typeof(Settled), typeof(Fine))]
    [IgnoreEvents(typeof(Withdrawn))]
    private sealed class Lost : State;
}
