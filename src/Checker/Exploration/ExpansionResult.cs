using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>What expanding one block of states gave.</summary>
internal sealed class ExpansionResult
{
    /// <summary>The snapshot of a state that need not be kept is empty.</summary>
    public StateBlock<Candidate> Candidates { get; } = new(1 << 16);

    public List<PendingDiscovery> Discoveries { get; } = [];

    public long Steps { get; set; }

    /// <summary>The reductions whose premise turned out not to hold.</summary>
    public Reductions Refuted { get; set; }

    public void Clear()
    {
        Candidates.Clear();
        Discoveries.Clear();
        (Steps, Refuted) = (0, Reductions.None);
    }
}
