namespace ServiceLaunch.Exploration;

/// <summary>What expanding one block of states gave.</summary>
internal sealed class ExpansionResult
{
    public StateBlock<Candidate> Candidates { get; } = new(1 << 16);

    /// <summary>Each run begins at the state with this number.</summary>
    public List<(int State, Discovery Discovery)> Discoveries { get; } = [];

    public long Steps { get; set; }
}
