using ServiceLaunch.Runtime;

namespace ServiceLaunch.Exploration;

/// <summary>A state that a move led to, not yet known to be new.</summary>
internal readonly record struct Candidate(ulong Fingerprint, int Parent, int Move);

/// <summary>What expanding one block of states gave.</summary>
internal sealed class Harvest
{
    public StateBlock<Candidate> Candidates { get; } = new(1 << 16);

    /// <summary>Each run begins at the state with this number.</summary>
    public List<(int State, Sighting Sighting)> Sightings { get; } = [];

    public long Steps { get; set; }
}

/// <summary>The moves to try from the states of a block.</summary>
internal enum Expansion
{
    Internal,

    /// <summary>Internal moves when no outside step is left, so that some of their orders need not be tried.</summary>
    LastInternal,
    Outside,
}

/// <summary>One thread's device, and how it takes every move from a state.</summary>
internal sealed class Expander
{
    private readonly Menu menu;
    private readonly SearchOptions options;
    private readonly VisitedSet visited;
    private readonly Platform platform;
    private readonly Device device;
    private readonly Lookout lookout;
    private readonly List<Step> moves = [];
    private readonly bool canLoop;
    private readonly bool hasOnlyPlainServices;
    private Harvest harvest = new();
    private int state;

    public Expander(Menu menu, SearchOptions options, VisitedSet visited, Func<string, bool> isKnown)
    {
        (this.menu, this.options, this.visited) = (menu, options, visited);
        device = Device.Boot(menu.Setup, options.Reduces ? menu.WithSymmetry(options.Device) : options.Device);
        lookout = new(device, key => !isKnown(key) && !HasSighted(key), sighting => harvest.Sightings.Add((state, sighting)));
        platform = Platform.Of(menu.Setup.Api);
        canLoop = menu.Setup.CanLoop();
        hasOnlyPlainServices = !menu.Setup.ScriptedCalls.Any() && menu.Setup.Apps.SelectMany(app => app.Services)
            .All(service => service is { Isolated: false, Instantiable: true, ForegroundTypes: ForegroundTypes.None });
    }

    public Device Device => device;

    public void Expand(StateBlock<int> block, Expansion expansion, Harvest into)
    {
        harvest = into;
        for (var index = 0; index < block.Count; index++)
        {
            state = block.TagOf(index);
            Expand(block[index], expansion);
        }
    }

    /// <summary>Makes the move with this number from the device's present state, and returns its steps.</summary>
    public List<Step> Repeat(int move)
    {
        ListMoves(move % 2 == 0 ? Expansion.Internal : Expansion.Outside);
        Make(moves[move / 2]);
        return lookout.Taken;
    }

    private void Make(Step move)
    {
        lookout.Taken.Clear();
        for (var step = move; step is not null; step = options.Reduces ? InertStep() : null) lookout.Apply(step);
        harvest.Steps += lookout.Taken.Count;
    }

    /// <summary>A message that runs none of the app's code and tells nobody anything. When it is handled cannot matter, so no state is stored before it.</summary>
    private Step? InertStep()
    {
        foreach (var process in device.Processes)
        {
            if (!process.Thread.CanRun) continue;
            var message = process.Thread.Queue[0];
            var isInert = message.Kind switch
            {
                MessageKind.BindApplication => process.App.Info.Script.Calls.Count == 0,
                MessageKind.Connected => !process.Thread.Dispatchers.Contains(message.Dispatcher!),
                MessageKind.Death => platform.DeathChecksCurrentBinder && !process.Thread.Dispatchers.Contains(message.Dispatcher!),
                _ => false,
            };
            if (isInert) return Scheduler.EnabledFor(process);
        }

        return null;
    }

    private bool HasSighted(string key)
    {
        foreach (var (_, sighting) in harvest.Sightings)
        {
            if (sighting.Key == key) return true;
        }

        return false;
    }

    private void ListMoves(Expansion expansion)
    {
        moves.Clear();
        if (expansion == Expansion.Outside) menu.AddMoves(device, moves, options.Reduces);
        else device.AddEnabled(moves);
    }

    private void Expand(ReadOnlySpan<byte> snapshot, Expansion expansion)
    {
        device.Load(snapshot);
        if (canLoop)
        {
            lookout.Taken.Clear();
            if (!lookout.LeaveAlone(withTime: false)) return;
            device.Load(snapshot);
        }

        ListMoves(expansion);
        if (expansion != Expansion.Outside && moves.Count == 0)
        {
            options.OnQuiet?.Invoke(device);
            lookout.Taken.Clear();
            lookout.LeaveAlone();
        }

        var only = expansion == Expansion.LastInternal && options.Reduces && hasOnlyPlainServices ? IndexOfLocalMove() : -1;
        for (var move = Math.Max(0, only); move < (only < 0 ? moves.Count : only + 1); move++)
        {
            if (move > Math.Max(0, only)) device.Load(snapshot);
            Make(moves[move]);
            var next = device.Save(0, out var fingerprint);
            if (!visited.Contains(fingerprint)) harvest.Candidates.Add(next, new(fingerprint, state, (move * 2) + (expansion == Expansion.Outside ? 1 : 0)));
        }
    }

    /// <summary>
    /// A connection's message stays within its process. Where no process can die any more, it commutes with every other step,
    /// so taking it first loses nothing.
    /// </summary>
    private int IndexOfLocalMove()
    {
        var move = 0;
        foreach (var process in device.Processes)
        {
            if (process.Thread.CanRun && process.Thread.Queue[0].Kind is MessageKind.Connected or MessageKind.Death) return move;
            if (process.Thread.CanRun || process.IsUnnoticed) move++;
        }

        return -1;
    }
}
