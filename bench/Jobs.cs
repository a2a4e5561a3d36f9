using System.Diagnostics;
using ServiceLaunch.Exploration;
using ServiceLaunch.Generation;

namespace ServiceLaunch.Bench;

/// <summary>Our search of the shared scenario.</summary>
internal sealed record SearchJob(int Depth, int Threads, int? MaxStates = null, long? HeapLimit = null, bool Reduces = true)
{
    private static readonly Dictionary<SearchJob, (SearchAnswer, Cost)> Measured = [];

    /// <summary>Sections that need the same search share one run of it.</summary>
    public (SearchAnswer Answer, Cost Cost) Measure() =>
        Measured.TryGetValue(this, out var known) ? known : Measured[this] = (Child.Working(this) with { HeapLimit = HeapLimit }).Ask<SearchAnswer>();

    public SearchAnswer Do()
    {
        var options = new SearchOptions(Depth) { Threads = Threads, Reduces = Reduces };
        var outcome = Search.Run(SharedScenario.Menu, options with { MaxStates = MaxStates ?? options.MaxStates });
        var traces = string.Join('\n', outcome.Sightings.Select(each => $"{each.Key} {each.Finding.Summary} {string.Join(' ', each.Finding.Run!.Steps)}"));
        return new(outcome.End, outcome.States, outcome.Steps, outcome.VisitedBytes, [.. outcome.Sightings.Select(each => each.Finding.Id)], traces);
    }
}

internal sealed record SearchAnswer(SearchEnd End, long States, long Steps, long VisitedBytes, string[] Findings, string Traces);

/// <summary>Searches one step deeper each time, until it has the lost start.</summary>
internal sealed record LostStartJob(int Depth)
{
    public LostStartAnswer Do()
    {
        var clock = Stopwatch.StartNew();
        var isFound = Enumerable.Range(1, Depth).Any(depth =>
            Search.Run(SharedScenario.Menu, new(depth) { Threads = 1 }).Sightings.Any(each => each.Finding.Id == Defect.LostStart.Id));
        return new(isFound, clock.Elapsed.TotalSeconds);
    }
}

internal sealed record LostStartAnswer(bool IsFound, double Seconds);

/// <summary>Makes random samples of the size that the properties use, and judges each by every rule.</summary>
internal sealed record PropertiesJob(int Samples)
{
    private const int LongestSample = 80;

    /// <summary>How often a rule was broken with no named defect to explain it.</summary>
    public int Do()
    {
        var random = new Random(1);
        return Enumerable.Range(0, Samples)
            .Select(_ => RandomApps.Create(random, random.Pick(Platform.All), Repertoire.Everything))
            .SelectMany(setup => RandomSteps.Sample(random, setup, Repertoire.Everything, random.Next(3, LongestSample + 1)).Judge())
            .Count(found => found.Violation.Defect is null);
    }
}
