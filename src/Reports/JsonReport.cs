using System.Text.Json.Nodes;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;
using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>A report as the one object that <c>--json</c> prints.</summary>
internal static class JsonReport
{
    public static JsonObject Of(Report report)
    {
        var json = new JsonObject
        {
            ["command"] = report.Command,
            ["states"] = report.Results.Sum(result => result.States),
        };
        json["results"] = new JsonArray([
            .. report.Results.Select(result => Of(result, withFindings: !report.IsSearch())),
        ]);
        if (report.IsSearch())
            json["findings"] = Of(
                report.Results.SelectMany(result => result.Findings).OrderBy(finding => finding.Kind)
            );
        json["errors"] = RequestWriter.Strings(report.Errors);
        json["warnings"] = Of(report.AllWarnings());
        json["notes"] = RequestWriter.Strings(report.Notes);
        return With(json, report.ExtraJson);
    }

    public static JsonArray Of(IEnumerable<Warning> warnings) => new([.. warnings.Select(Of)]);

    /// <summary>The requests that make <c>serve</c> do the run again.</summary>
    public static JsonArray Steps(Run? run) =>
        run is null ? new() : new([RequestWriter.Reset(run.Setup), .. run.Steps.Select(RequestWriter.Step)]);

    private static JsonObject Of(Result result, bool withFindings)
    {
        var json = new JsonObject
        {
            ["name"] = result.Name,
            ["topic"] = result.Topic,
            ["api"] = result.Api,
            ["verdict"] = result.Verdict.Word(),
        };
        json["states"] = result.States;
        if (result.Compared is { } compared)
            json["compared"] = compared;
        if (result.Location is { } place)
            json["location"] = place.ToString();
        if (result.Note is { } note)
            json["note"] = note;
        if (withFindings)
            json["findings"] = Of(result.Findings);
        return json;
    }

    private static JsonArray Of(IEnumerable<Finding> findings) => new([.. findings.Select(Of)]);

    private static JsonObject Of(Finding finding)
    {
        var json = new JsonObject
        {
            ["id"] = finding.Id,
            ["kind"] = finding.Kind.Word(),
            ["api"] = finding.Api,
            ["summary"] = finding.Summary,
        };
        if (finding.Location is { } place)
            json["location"] = place.ToString();
        if (finding.Subject is { } subject)
            json["subject"] = subject.Text;
        if (finding.Cause is { } cause)
            json["cause"] = cause;
        if (finding.Assessment is { } assessment)
            AssessmentJson.AddTo(json, assessment);
        json["details"] = RequestWriter.Strings(finding.Details);
        json["steps"] = Steps(finding.Run);
        return With(json, finding.ExtraJson);
    }

    private static JsonObject Of(Warning warning)
    {
        var json = new JsonObject { ["id"] = warning.Id, ["summary"] = warning.Summary };
        if (warning.Location is { } place)
            json["location"] = place.ToString();
        if (warning.Levels.Count > 0)
            json["apis"] = new JsonArray([.. warning.Levels.Select(api => (JsonNode)api)]);
        return json;
    }

    private static JsonObject With(JsonObject json, JsonObject? extra)
    {
        foreach (var (key, value) in extra ?? [])
            json[key] = value?.DeepClone();
        return json;
    }
}
