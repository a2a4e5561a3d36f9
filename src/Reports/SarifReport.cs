using System.Text.Json;
using System.Text.Json.Nodes;
using ServiceLaunch.Exploration;
using ServiceLaunch.Input;
using ServiceLaunch.Output;
using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>
/// The findings of <c>explore</c> as SARIF 2.1.0: a result for each cause and service, with its run as a code flow.
/// </summary>
internal static class SarifReport
{
    public static readonly FileKind Kind = FileKind.Marked("a SARIF report", "sarif", "\"ServiceLaunch\"");

    /// <summary>Code scanning shows every result as an alert, so what the console folds away is left out.</summary>
    public static string Of(Report report, bool verbose)
    {
        var findings = AppFinding.AllOf(report).FindAll(each => verbose || each.IsNotable);
        var rules = findings.DistinctBy(each => each.Assessment.Cause).ToList();
        var fallback = report.Results.Select(result => result.Location).FirstOrDefault();
        var results = findings.SelectMany(finding =>
            finding.Services.Select(service => Result(finding, service, service.Location ?? fallback))
        );
        var run = new JsonObject
        {
            ["tool"] = new JsonObject
            {
                ["driver"] = new JsonObject { ["name"] = "ServiceLaunch", ["rules"] = List(rules.Select(Rule)) },
            },
            ["invocations"] = List([Invocation(report)]),
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = List(results),
        };
        var log = new JsonObject
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = List([run]),
        };
        return log.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" }) + "\n";
    }

    private static JsonArray List(IEnumerable<JsonNode> items) => new([.. items]);

    /// <summary>SARIF takes square brackets for a link, and braces for a placeholder.</summary>
    private static JsonObject Message(string text) =>
        new()
        {
            ["text"] = SafeText.Of(text).Replace("[", @"\[").Replace("]", @"\]").Replace("{", "{{").Replace("}", "}}"),
        };

    private static string? AdviceIn(Finding finding) =>
        finding.Details.FirstOrDefault(line => line.StartsWith(Advice.Lead, StringComparison.Ordinal));

    private static JsonObject Rule(AppFinding entry)
    {
        var title = $"{ResultGroups.Label(entry.Finding.Kind)}: {entry.Assessment.Cause}";
        return new()
        {
            ["id"] = entry.Assessment.Cause,
            ["shortDescription"] = Message(title),
            ["help"] = Message(AdviceIn(entry.Finding) ?? title),
        };
    }

    private static JsonObject Invocation(Report report)
    {
        static JsonObject Notification(string level, string text) =>
            new() { ["level"] = level, ["message"] = Message(text) };
        var incomplete = report
            .Results.Where(result => result.Verdict == Verdict.Inconclusive)
            .Select(result => $"inconclusive: {result.Note}")
            .Distinct();
        var warnings = report.AllWarnings().Select(WarningList.Sentence).Concat(incomplete);
        return new()
        {
            ["executionSuccessful"] = report.Errors.Count == 0,
            ["toolExecutionNotifications"] = List([
                .. report.Errors.Select(text => Notification("error", text)),
                .. warnings.Select(text => Notification("warning", text)),
            ]),
        };
    }

    private static JsonObject Result(AppFinding entry, AffectedService service, Location? place)
    {
        var (finding, assessment) = (entry.Finding, entry.Assessment);
        var summary =
            service == entry.Services[0]
                ? finding.Summary
                : $"{service.Component.SimpleName} is affected as {entry.Services[0].Component.SimpleName} is: {finding.Summary}";
        var result = new JsonObject
        {
            ["ruleId"] = assessment.Cause,
            ["level"] =
                assessment.Fails ? "error"
                : entry.IsNotable ? "warning"
                : "note",
            ["message"] = Message(
                $"{summary} ({assessment.Certainty.Word()}, {SafeText.Levels(entry.Levels)}). {AdviceIn(finding)}".TrimEnd()
            ),
            ["locations"] = List([Place(place)]),
            ["partialFingerprints"] = new JsonObject { ["finding/v1"] = assessment.EntryOf(service).ToString() },
            ["relatedLocations"] = List(
                service.Hints.Select((hint, index) => Place(hint.Location ?? place, hint.Text, id: index + 1))
            ),
            ["properties"] = new JsonObject
            {
                ["certainty"] = assessment.Certainty.Word(),
                ["likelihood"] = assessment.Likelihood.Word(),
                ["levels"] = List(entry.Levels.Distinct().Order().Select(api => (JsonNode)api)),
            },
        };
        if (assessment.IsInBaseline)
            result["suppressions"] = List([
                new JsonObject { ["kind"] = "external", ["justification"] = "It is in the baseline." },
            ]);
        if (entry.Timeline is { Frames.Count: > 0 } timeline)
            result["codeFlows"] = List([CodeFlow(timeline, finding.Api, place)]);
        return result;
    }

    /// <summary>The steps are the simulated device's, so each points to the service's declaration.</summary>
    private static JsonObject CodeFlow(RunTimeline timeline, int api, Location? place)
    {
        var steps = timeline.Frames.Select(
            (frame, index) =>
            {
                var events = string.Join("; ", frame.Events.Select(each => timeline.Tell(each, frame)));
                return new JsonObject
                {
                    ["executionOrder"] = index + 1,
                    ["location"] = Place(
                        place,
                        $"{timeline.Actor(frame)}: {timeline.Action(frame)}{(events == "" ? "" : $" -> {events}")}"
                    ),
                };
            }
        );
        return new()
        {
            ["message"] = Message($"The run, at API {api}"),
            ["threadFlows"] = List([new JsonObject { ["locations"] = List(steps) }]),
        };
    }

    private static JsonObject Place(Location? place, string? message = null, int? id = null)
    {
        var json = new JsonObject();
        if (id is not null)
            json["id"] = id;
        if (place is { } known)
        {
            json["physicalLocation"] = new JsonObject
            {
                ["artifactLocation"] = new JsonObject { ["uri"] = UriOf(known.File) },
                ["region"] = new JsonObject
                {
                    ["startLine"] = Math.Max(1, known.Line),
                    ["startColumn"] = Math.Max(1, known.Column),
                },
            };
        }

        if (message is not null)
            json["message"] = Message(message);
        return json;
    }

    /// <summary>Relative to the working folder, which in CI is the repository, if the file lies under it.</summary>
    private static string UriOf(string path)
    {
        var relative = Path.GetRelativePath(".", path);
        var isInside = !Path.IsPathRooted(relative) && !relative.StartsWith("..", StringComparison.Ordinal);
        var parts = (isInside ? relative : Path.GetFullPath(path)).Split(
            Path.DirectorySeparatorChar,
            StringSplitOptions.RemoveEmptyEntries
        );
        var escaped = string.Join('/', parts.Select(Uri.EscapeDataString));
        return isInside ? escaped : $"file:///{escaped.Replace("%3A", ":")}";
    }
}
