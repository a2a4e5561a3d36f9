using System.Globalization;
using ServiceLaunch.Input;
using ServiceLaunch.Results;

namespace ServiceLaunch.Conformance;

/// <summary>The scenarios that a driver is known to fail, one a line: the API level, a space, and topic/name.</summary>
internal sealed class KnownFailures(IReadOnlyDictionary<string, Location> entries)
{
    public static readonly KnownFailures None = new(new Dictionary<string, Location>());

    public static KnownFailures Read(string path)
    {
        var entries = new Dictionary<string, Location>();
        foreach (
            var (index, line) in TextFile
                .Read(path, Limits.SpecBytes)
                .Split('\n')
                .Select(Tidy)
                .Index()
                .Where(each => each.Item is not ("" or ['#', ..]))
        )
        {
            var place = new Location(path, index + 1, 1);
            if (
                line.Split(' ', 2) is not [var level, _]
                || !int.TryParse(level, CultureInfo.InvariantCulture, out var api)
                || !Platform.Levels.Contains(api)
            )
                throw new InputException(
                    place,
                    $"expected an API level and a scenario, such as '28 start/A start creates the service', not {Suggestion.Quote(line)}"
                );
            entries.TryAdd(line, place);
        }

        return new(entries);
    }

    /// <summary>The text of a file that lists each failure of a run.</summary>
    public static string Write(IEnumerable<Result> results) =>
        string.Concat(
            results
                .Where(result => result.Verdict == Verdict.Failed)
                .Select(KeyOf)
                .Distinct()
                .Prepend("# Known failures: API level, topic/name. An entry that starts to pass fails the run.")
                .Select(line => line + "\n")
        );

    /// <summary>A listed failure is skipped, and a listed scenario that passes fails.</summary>
    public Result Apply(Result result) =>
        !entries.TryGetValue(KeyOf(result), out var place)
            ? result
            : result.Verdict switch
            {
                Verdict.Failed => result with
                {
                    Verdict = Verdict.Skipped,
                    IsKnownFailure = true,
                    Note = "a known failure",
                    Findings = [],
                },
                Verdict.Passed => result with
                {
                    Verdict = Verdict.Failed,
                    Findings =
                    [
                        new(
                            "stale-entry",
                            FindingKind.Expectation,
                            result.Api,
                            "this is listed as a known failure, but it passes; remove the line"
                        )
                        {
                            Location = place,
                        },
                    ],
                },
                _ => result,
            };

    private static string KeyOf(Result result) => Tidy($"{result.Api} {result.Topic}/{result.Name}");

    private static string Tidy(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
