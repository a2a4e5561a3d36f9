using System.Text.Json;

namespace ServiceLaunch.Bench;

/// <summary>Takes the name of a job and the job as JSON, and prints the answer as JSON.</summary>
internal static class SearcherProgram
{
    private static void Main(string[] args)
    {
        var json = SearcherJson.Default;
        Console.WriteLine(
            args switch
            {
                [nameof(SearchJob), var job] => JsonSerializer.Serialize(
                    JsonSerializer.Deserialize(job, json.SearchJob)!.Do(),
                    json.SearchAnswer
                ),
                [nameof(LostStartJob), var job] => JsonSerializer.Serialize(
                    JsonSerializer.Deserialize(job, json.LostStartJob)!.Do(),
                    json.LostStartAnswer
                ),
                _ => throw new ArgumentException("This program is run by the benchmarks; see bench/README.md."),
            }
        );
    }
}
