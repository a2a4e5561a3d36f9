using System.Globalization;
using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Output;
using ServiceLaunch.Results;

namespace ServiceLaunch.Conformance;

/// <summary>
/// What a driver is known to fail. A line of version 2 is a cause, and then perhaps a scenario that shows it. A line of
/// version 1 is only a scenario: the API level, a space, and topic/name.
/// </summary>
internal sealed partial class KnownFailures
{
    public const string Excuse = "known";
    private const int Version = 2;

    /// <summary>A random scenario changes with the driver's replies, so one alone is a poor witness.</summary>
    private const int MostRandomWitnesses = 5;

    public static readonly KnownFailures None = new();
    public static readonly FileKind Kind = new("a list of known failures", StartOfList().IsMatch);

    private readonly Dictionary<string, Location> scenarios = [];
    private readonly List<(string Cause, string Witness, Location Place)> causes = [];

    /// <summary>Whether it lists scenarios and no causes, as release 0.1.0 wrote it.</summary>
    public bool ListsOnlyScenarios => scenarios.Count > 0 && causes.Count == 0;

    public static KnownFailures Read(string path)
    {
        var (list, ids) = (new KnownFailures(), CauseBook.Ids.ToHashSet());
        foreach (var (index, line) in TextFile.Read(path, Limits.SpecBytes).Split('\n').Select(Tidy).Index())
        {
            var place = new Location(path, index + 1, 1);
            if (Heading().Match(line) is { Success: true } heading && heading.Groups[1].Value is not ("1" or "2"))
                throw new InputException(place, $"this list is of a later version than {Version}; update the tool");
            if (line is not ("" or ['#', ..]))
                list.Add(line, place, ids);
        }

        return list;
    }

    /// <summary>
    /// The text of a file that lists each cause of a run that was not allowed, and each other failure.
    /// </summary>
    public static string Write(Report report)
    {
        var byCause = report
            .Causes.Where(cause => cause.Excuse is null or Excuse)
            .SelectMany(cause => WitnessesOf(cause).Select(result => $"{cause.Id} {KeyOf(result)}"));
        var others = report.Results.Where(result =>
            result is { Verdict: Verdict.Failed, Findings: [{ Kind: FindingKind.Repair }, ..] }
        );
        string[] lines =
        [
            $"# Known failures, version {Version}: a cause, then the API level and topic/name of a scenario that shows it.",
            .. byCause,
            .. others.Select(KeyOf),
        ];
        return string.Concat(lines.Distinct().Select(line => line + "\n"));
    }

    public static Result AsKnown(Result failure) =>
        failure with
        {
            Verdict = Verdict.Skipped,
            IsKnownFailure = true,
            Note = "a known failure",
            Findings = [],
        };

    public bool Lists(Cause cause) => causes.Exists(entry => entry.Cause == cause.Id);

    public bool Lists(Result result) => scenarios.ContainsKey(KeyOf(result));

    /// <summary>
    /// Fails a scenario that passes though it is listed, or is listed for a cause that has shown nowhere in the run.
    /// </summary>
    public Result FailIfStale(Result result, IReadOnlySet<string> seen)
    {
        if (result.Verdict != Verdict.Passed || scenarios.Count + causes.Count == 0)
            return result;
        var key = KeyOf(result);
        var places = causes
            .Where(entry => entry.Witness == key && !seen.Contains(entry.Cause))
            .Select(entry => entry.Place);
        List<Finding> stale =
        [
            .. (scenarios.TryGetValue(key, out var own) ? places.Prepend(own) : places).Select(place => new Finding(
                "stale-entry",
                FindingKind.Expectation,
                result.Api,
                "this is listed as a known failure, but it passes; remove the line"
            )
            {
                Location = place,
            }),
        ];
        return stale.Count == 0 ? result : result with { Verdict = Verdict.Failed, Findings = stale };
    }

    private static IEnumerable<Result> WitnessesOf(FoundCause cause) =>
        cause.Scenarios.Take(cause.Scenarios[0].Topic == Topics.Random ? MostRandomWitnesses : 1);

    private static bool IsScenario(string text) =>
        text.Split(' ', 2) is [var level, _]
        && int.TryParse(level, CultureInfo.InvariantCulture, out var api)
        && Platform.Levels.Contains(api);

    private static string KeyOf(Result result) => Tidy($"{result.Api} {result.Topic}/{result.Name}");

    private static string Tidy(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"\A# Known failures, version (\d+)")]
    private static partial Regex Heading();

    [GeneratedRegex(@"\A\s*# Known failures|\A(\s*#.*\n)*\s*([a-z-]+ +)?\d\d +[^\s/]*/")]
    private static partial Regex StartOfList();

    private void Add(string line, Location place, HashSet<string> ids)
    {
        var words = line.Split(' ', 2);
        var witness = words is [_, not ['#', ..] and var rest] ? rest : "";
        if (IsScenario(line))
            scenarios.TryAdd(line, place);
        else if (ids.Contains(words[0]) && (witness == "" || IsScenario(witness)))
            causes.Add((words[0], witness, place));
        else if (!ids.Contains(words[0]) && Suggestion.Nearest(words[0], ids) is not null)
            throw new InputException(place, Suggestion.Unknown("cause", words[0], ids));
        else
            throw new InputException(
                place,
                $"expected an API level and a scenario, a cause, or both, such as 'start-ids 28 starting/A start creates the service', not {Suggestion.Quote(line)}"
            );
    }
}
