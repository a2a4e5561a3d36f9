namespace ServiceLaunch.Bench;

/// <summary>How much work each section does.</summary>
/// <param name="OutcomeDepth">The depth to which quiet outcomes are compared.</param>
/// <param name="Depth">The depth of the timed searches.</param>
internal sealed record Sizes(int OutcomeDepth, int Depth)
{
    public static readonly Sizes Full = new(OutcomeDepth: 7, Depth: 8);

    public static readonly Sizes Quick = new(OutcomeDepth: 5, Depth: 6);
}
