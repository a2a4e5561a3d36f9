using System.Text.Json.Nodes;
using ServiceLaunch.Input;

namespace ServiceLaunch.Results;

/// <summary>All that one command found.</summary>
/// <param name="Command">check, explore, conform or verify.</param>
/// <param name="Results">One for each thing that was tried.</param>
internal sealed record Report(string Command, IReadOnlyList<Result> Results)
{
    /// <summary>Bad files and broken drivers, each as a message that names its place.</summary>
    public IReadOnlyList<string> Errors { get; init; } = [];

    /// <summary>The warnings that belong to no single result.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>What was assumed, and the bounds of a search.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What conform and verify found, by cause.</summary>
    public IReadOnlyList<FoundCause> Causes { get; init; } = [];

    /// <summary>What the page says in place of the verdict, for a report whose results fail on purpose.</summary>
    public (string Word, string Sentence)? Headline { get; init; }

    public bool FailsOnWarnings { get; init; }

    /// <summary>Keys that only this command's JSON report has.</summary>
    public JsonObject? ExtraJson { get; init; }

    /// <summary>
    /// 0 holds, 1 does not, 2 bad input or a broken driver, 3 inconclusive. A report in which nothing was tried does
    /// not hold.
    /// </summary>
    public int ExitCode =>
        Errors.Count > 0 ? 2
        : Count(Verdict.Failed) > 0 || (FailsOnWarnings && AllWarnings().Count > 0) ? 1
        : Count(Verdict.Inconclusive) > 0 || NothingWasTried ? 3
        : 0;

    public bool NothingWasTried => Results.All(result => result is { Verdict: Verdict.Skipped, IsKnownFailure: false });

    public int Count(Verdict verdict) => Results.Count(result => result.Verdict == verdict);

    /// <summary>Its own warnings and those of its results, each once, with all the levels at which it arises.</summary>
    public List<Warning> AllWarnings() =>
        [
            .. Warnings
                .Concat(
                    Results.SelectMany(result => result.Warnings.Select(each => each with { Levels = [result.Api] }))
                )
                .GroupBy(warning => (warning.Id, warning.Summary, warning.Location))
                .Select(same =>
                    same.First() with
                    {
                        Levels = [.. same.SelectMany(warning => warning.Levels).Distinct().Order()],
                    }
                ),
        ];
}
