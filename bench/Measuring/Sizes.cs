namespace ServiceLaunch.Bench;

/// <summary>How much work each section does.</summary>
/// <param name="OutcomeDepth">The depth to which quiet outcomes are compared.</param>
/// <param name="Depth">The depth of the timed searches.</param>
/// <param name="CoyoteRuns">The random runs over which Coyote's speed is taken.</param>
/// <param name="Seeds">How often the lost start is looked for. It is odd, so that there is a median.</param>
/// <param name="ManyStates">The states that must fit in the large heap.</param>
/// <param name="OneIn">The share of each everyday workload that is used.</param>
/// <param name="Runs">How often each side of a comparison with the release runs. It is odd too.</param>
internal sealed record Sizes(
    int OutcomeDepth,
    int Depth,
    uint CoyoteRuns,
    int Seeds,
    int ManyStates,
    int OneIn,
    int Runs
)
{
    public static readonly Sizes Full = new(
        OutcomeDepth: 7,
        Depth: 9,
        CoyoteRuns: 2000,
        Seeds: 5,
        ManyStates: 10_000_000,
        OneIn: 1,
        Runs: Child.Few
    );

    public static readonly Sizes Quick = new(
        OutcomeDepth: 5,
        Depth: 4,
        CoyoteRuns: 100,
        Seeds: 1,
        ManyStates: 20_000,
        OneIn: 80,
        Runs: 1
    );
}
