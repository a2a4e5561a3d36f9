using System.Text.Json;
using ServiceLaunch.Exploration;

namespace ServiceLaunch.Bench;

/// <summary>Does one job in a process of its own, so that start-up and JIT are counted and nothing is warm.</summary>
internal static class Worker
{
    public const string Flag = "--worker";

    public static void Do(string kind, string job) => Console.WriteLine(kind switch
    {
        nameof(SearchJob) => JsonSerializer.Serialize(JsonSerializer.Deserialize<SearchJob>(job)!.Do()),
        _ => throw new BenchException($"there is no job {kind}"),
    });
}

/// <summary>Our search of the shared scenario.</summary>
internal sealed record SearchJob(int Depth, int Threads, int? MaxStates = null)
{
    public (SearchAnswer Answer, Cost Cost) Measure(long? heapLimit = null) => (Child.Working(this) with { HeapLimit = heapLimit }).Ask<SearchAnswer>();

    public SearchAnswer Do()
    {
        var options = new SearchOptions(Depth) { Threads = Threads };
        var outcome = Search.Run(SharedScenario.Menu, options with { MaxStates = MaxStates ?? options.MaxStates });
        var traces = string.Join('\n', outcome.Sightings.Select(each => $"{each.Key} {each.Finding.Summary} {string.Join(' ', each.Finding.Run!.Steps)}"));
        return new(outcome.End, outcome.States, outcome.Steps, outcome.VisitedBytes, [.. outcome.Sightings.Select(each => each.Finding.Id)], traces);
    }
}

internal sealed record SearchAnswer(SearchEnd End, long States, long Steps, long VisitedBytes, string[] Findings, string Traces);
