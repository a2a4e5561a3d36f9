using ServiceLaunch.Exploration;

namespace ServiceLaunch.Bench;

/// <summary>Our search of the shared scenario.</summary>
internal sealed record SearchJob(
    int Depth,
    int Threads,
    int? MaxStates = null,
    long? HeapLimit = null,
    bool Reduces = true
)
{
    private static readonly Dictionary<SearchJob, (SearchAnswer, Cost)> Measured = [];

    /// <summary>Sections that need the same search share one run of it.</summary>
    public (SearchAnswer Answer, Cost Cost) Measure() =>
        Measured.TryGetValue(this, out var known)
            ? known
            : Measured[this] = (Child.Working(this) with { HeapLimit = HeapLimit }).Ask<SearchAnswer>();

    public SearchAnswer Do()
    {
        var options = new SearchOptions(Depth)
        {
            Threads = Threads,
            Reductions = Reduces ? Searching.Reductions.All : Searching.Reductions.None,
        };
        var outcome = Search.Run(
            SharedScenario.ActionSpace,
            options with
            {
                MaxStates = MaxStates ?? options.MaxStates,
            }
        );
        var traces = string.Join(
            '\n',
            outcome.Discoveries.Select(each =>
                $"{each.Key} {each.Finding.Summary} {string.Join(' ', each.Finding.Run!.Steps)}"
            )
        );
        return new(
            outcome.End,
            outcome.States,
            outcome.Steps,
            outcome.VisitedBytes,
            [.. outcome.Discoveries.Select(each => each.Finding.Id)],
            traces
        );
    }
}
