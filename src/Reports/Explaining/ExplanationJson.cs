using System.Text.Json.Nodes;
using ServiceLaunch.Diagnosis;
using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Diagnosis.Scanning;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Reports.Explaining;

/// <summary>An explanation as the one object that <c>--json</c> prints.</summary>
internal static class ExplanationJson
{
    public static JsonObject Of(Explanation explanation)
    {
        var json = new JsonObject
        {
            ["command"] = "explain",
            ["causes"] = List(explanation.Causes, Of),
            ["errors"] = RequestWriter.Strings(explanation.Errors),
            ["warnings"] = JsonReport.Of(explanation.Warnings),
            ["notes"] = RequestWriter.Strings(explanation.Notes),
        };
        if (explanation.Causes.Count > 0)
            return json;
        json["nearMisses"] = List(explanation.NearMisses, Of);
        json["lookedFor"] = RequestWriter.Strings(CauseCatalogue.Causes.Select(cause => cause.Message));
        json["collect"] = RequestWriter.Strings(NoCauseText.ToCollect.Select(each => each.Command));
        return json;
    }

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> write) => new([.. items.Select(write)]);

    private static JsonObject Of(CauseDiagnosis diagnosis) =>
        new()
        {
            ["id"] = diagnosis.Cause.Id,
            ["service"] = diagnosis.Service,
            ["services"] = RequestWriter.Strings(diagnosis.Services),
            ["package"] = diagnosis.Particulars.Package,
            ["summary"] = diagnosis.Cause.Summary,
            ["explanation"] = diagnosis.Cause.Explanation,
            ["apis"] = List(Platform.Levels.Where(diagnosis.Levels.Range.Contains), api => api),
            ["targetSdk"] = diagnosis.Particulars.Target,
            ["caveat"] = diagnosis.Caveat,
            ["count"] = diagnosis.Count,
            ["lines"] = List(diagnosis.Lines, line => Of(new Evidence(line.Text, line.Place))),
            ["histories"] = List(diagnosis.Histories, Of),
        };

    private static JsonObject Of(WeighedHistory history) =>
        new()
        {
            ["id"] = history.History.Id,
            ["summary"] = history.History.Title,
            ["standing"] = history.Standing.Word(),
            ["evidence"] = List(history.Evidence, Of),
            ["fix"] = history.Fix,
            ["code"] = List(history.Code, snippet => new JsonObject
            {
                ["language"] = snippet.Language,
                ["text"] = snippet.Text,
            }),
            ["outsideModel"] = history.History.Outside,
            ["proof"] = history.Proof is { } proof ? Of(proof) : null,
        };

    private static JsonObject Of(Proof proof) =>
        new()
        {
            ["apis"] = List(proof.Levels, api => api),
            ["spec"] = proof.Faulty.Text,
            ["mendedSpec"] = proof.Mended.Text,
            ["substitutions"] = RequestWriter.Strings(proof.Substitutions),
            ["steps"] = JsonReport.Steps(proof.Symptom.Run),
        };

    private static JsonObject Of(Evidence evidence) =>
        new() { ["text"] = evidence.Text, ["location"] = evidence.Place?.ToString() };
}
