using System.Text.Json;
using ServiceLaunch.Bench.Coyote;

namespace ServiceLaunch.Bench;

/// <summary>Does one job in a process of its own, so that start-up and JIT are counted and nothing is warm.</summary>
internal static class Worker
{
    public const string Flag = "--worker";

    public static void Do(string kind, string job) =>
        Console.WriteLine(
            kind switch
            {
                nameof(PropertiesJob) => Answer<PropertiesJob>(job, each => each.Do()),
                nameof(CoyoteJob) => Answer<CoyoteJob>(job, each => each.Do()),
                _ => throw new BenchException($"there is no job {kind}"),
            }
        );

    private static string Answer<TJob>(string job, Func<TJob, object> work) =>
        JsonSerializer.Serialize(work(JsonSerializer.Deserialize<TJob>(job)!));
}
