using System.Text.Json.Nodes;
using ServiceLaunch.Input;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Reports.Html;

/// <summary>
/// What the page's script draws. Runs have most of their parts in common, so each part is stored once, in a pool, and
/// named by its index.
/// </summary>
internal sealed class PageData
{
    private readonly Dictionary<string, int> indices = [];
    private readonly JsonArray pool = [];

    public static JsonObject Of(Report report)
    {
        var (data, entries) = (new PageData(), ResultGroups.Entries(report));
        var positions = new Dictionary<Result, int>(ReferenceEqualityComparer.Instance);
        foreach (var (index, result) in report.Results.Index())
            positions[result] = index;
        return new()
        {
            ["command"] = report.Command,
            ["isSearch"] = report.IsSearch(),
            ["exitCode"] = report.ExitCode,
            ["headline"] = Text(report.Headline?.Word),
            ["conclusion"] = Text(report.Headline?.Sentence ?? TextReport.Conclusion(report, entries)),
            ["errors"] = Texts(report.Errors),
            ["warnings"] = Of(report.AllWarnings()),
            ["notes"] = Texts(report.Notes),
            ["entries"] = List(entries, entry => new JsonObject
            {
                ["title"] = Text(
                    entry.Finding.Cause
                        ?? (
                            entry is { Fails: true, Scenarios: 1 } && !report.IsSearch()
                                ? entry.Result.Name
                                : entry.Finding.Id
                        )
                ),
                ["about"] = Text(
                    report.IsSearch() || entry.Scenarios == 1
                        ? entry.Finding.Summary
                        : $"in {SafeText.Count(entry.Scenarios, "scenario")}"
                ),
                ["label"] = ResultGroups.Label(entry.Finding.Kind),
                ["levels"] = entry.Levels,
                ["fails"] = entry.Fails,
                ["result"] = positions[entry.Result],
                ["finding"] = entry.Result.Findings.ToList().IndexOf(entry.Finding),
            }),
            ["scenarios"] = List(report.Results.GroupBy(ResultGroups.Identity), same =>
                List(same, result => positions[result])
            ),
            ["ranges"] = List(ScoreTable.Ranges(report.Results), levels => List(levels, api => api)),
            ["results"] = List(report.Results, result => data.Of(report, result)),
            ["pool"] = data.pool,
        };
    }

    private static string? Text(object? text) => text is null ? null : SafeText.Of(text.ToString()!);

    private static JsonArray Texts(IEnumerable<string> texts) => List(texts, text => Text(text));

    private static JsonArray Names(IEnumerable<Name> services) => Texts(services.Select(service => service.SimpleName));

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    private static JsonArray Of(IEnumerable<Warning> warnings) =>
        List(warnings, warning => new JsonArray(Text(WarningList.Title(warning)), Text(WarningList.Sentence(warning))));

    private JsonNode Pooled(JsonNode part)
    {
        var text = part.ToJsonString();
        if (indices.TryAdd(text, pool.Count))
            pool.Add(part);
        return indices[text];
    }

    private JsonObject Of(Report report, Result result) =>
        new()
        {
            ["name"] = Text(result.Name),
            ["topic"] = Text(result.Topic),
            ["api"] = result.Api,
            ["verdict"] = result.Verdict.Word(),
            ["location"] = Text(result.Location),
            ["states"] = result.States,
            ["note"] = Text(result.Note),
            ["warnings"] = Pooled(Of(result.Warnings)),
            ["example"] = result.Example is { Steps.Count: > 0 } run ? Of(new RunTimeline(run)) : null,
            ["findings"] = List(result.Findings, finding => new JsonObject
            {
                ["id"] = Text(finding.Id),
                ["label"] = ResultGroups.Label(finding.Kind),
                ["fails"] = ResultGroups.Fails(report, result, finding),
                ["summary"] = Text(finding.Summary),
                ["location"] = Text(finding.Location),
                ["details"] = Pooled(Texts(ResultGroups.DetailLines(finding))),
                ["run"] = finding.Run is { Steps.Count: > 0 } ? Of(new RunTimeline(finding.Run, finding)) : null,
            }),
        };

    private JsonNode Of(RunTimeline timeline)
    {
        var sequence = new Sequence(timeline);
        return Pooled(
            new JsonObject
            {
                ["lanes"] = Pooled(List(timeline.Lanes, lane => new JsonArray(Text(lane.Process), lane.Pid))),
                ["before"] = timeline.Before is null ? null : Of(timeline.Before),
                ["ending"] = Text(timeline.Ending),
                ["steps"] = List(timeline.Frames.Index(), each => Pooled(
                        new JsonObject
                        {
                            ["actor"] = Text(timeline.Actor(each.Item)),
                            ["action"] = Text(timeline.Action(each.Item)),
                            ["marks"] = Pooled(
                                List(sequence.Steps[each.Index], mark => new JsonArray(
                                    mark.Kind.Word(),
                                    mark.From,
                                    mark.To,
                                    Text(mark.Text),
                                    mark.Offends,
                                    Text(mark.Message)
                                ))
                            ),
                            ["calls"] = Pooled(
                                List(each.Item.Trace.Where(entry => entry.Kind != TraceKind.Event), entry =>
                                    Pooled(new JsonArray(entry.Kind.Word(), entry.Depth, entry.Method))
                                )
                            ),
                            ["state"] = Of(each.Item.State),
                        }
                    )),
            }
        );
    }

    private JsonNode Of(DeviceView state) =>
        Pooled(
            new JsonObject
            {
                ["time"] = Phrases.Duration(state.Time),
                ["pending"] = Names(state.Pending),
                ["restarting"] = Names(state.Restarting),
                ["destroying"] = Names(state.Destroying),
                ["unnoticed"] = List(state.Unnoticed, pid => pid),
                ["services"] = List(state.Services, service => Pooled(
                        new JsonObject
                        {
                            ["id"] = Text(service.Service),
                            ["name"] = Text(service.Service.SimpleName),
                            ["state"] = service.State.ToString(),
                            ["traits"] = Texts(
                                new[]
                                {
                                    service.Started ? "started" : null,
                                    service.Foreground ? "foreground" : null,
                                    service.Delayed ? "delayed" : null,
                                    service.Connections > 0 ? SafeText.Count(service.Connections, "connection") : null,
                                    service.Pid is { } pid ? $"in pid {pid}" : null,
                                }.OfType<string>()
                            ),
                        }
                    )),
                ["processes"] = List(state.Processes, process => Pooled(
                        new JsonObject
                        {
                            ["pid"] = process.Pid,
                            ["name"] = Text(process.Process),
                            ["state"] = process.State.ToString(),
                            ["queue"] = Texts(process.Queue.Select(message => message.Word())),
                            ["connections"] = List(process.Connections, connection => new JsonArray(
                                Text(connection.Connection),
                                connection.State.ToString()
                            )),
                        }
                    )),
            }
        );
}
