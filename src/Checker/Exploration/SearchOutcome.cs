using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <param name="End">Why it ended.</param>
/// <param name="Depth">Every run with at most this many outside steps was tried.</param>
/// <param name="States">Distinct states reached.</param>
/// <param name="Steps">Steps taken between them.</param>
/// <param name="VisitedBytes">The size of the visited set, the frontier aside.</param>
/// <param name="Discoveries">Each distinct finding, with a run that has the fewest outside steps.</param>
internal sealed record SearchOutcome(
    SearchEnd End,
    int Depth,
    long States,
    long Steps,
    long VisitedBytes,
    IReadOnlyList<Discovery> Discoveries
)
{
    /// <summary>Those that were asked for, less any whose premise did not hold.</summary>
    public Reductions Reductions { get; init; }

    /// <summary>The same outcome for a level that shares the search.</summary>
    public SearchOutcome At(DeviceSetup setup) =>
        this with
        {
            Discoveries = [.. Discoveries.Select(each => each with { Finding = each.Finding.At(setup) })],
        };
}
