using System.Text.Json.Nodes;
using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>The keys that a finding of <c>explore</c> has beside those of every finding.</summary>
internal static class AssessmentJson
{
    public static void AddTo(JsonObject finding, Assessment assessment)
    {
        finding["cause"] = assessment.Cause;
        finding["certainty"] = assessment.Certainty.Word();
        finding["likelihood"] = assessment.Likelihood.Word();
        finding["fails"] = assessment.Fails;
        finding["inBaseline"] = assessment.IsInBaseline;
        finding["services"] = new JsonArray([.. assessment.Services.Select(Of)]);
    }

    private static JsonObject Of(AffectedService service) =>
        new()
        {
            ["name"] = service.Component.Text,
            ["location"] = service.Location?.ToString(),
            ["hints"] = new JsonArray([.. service.Hints.Select(Of)]),
        };

    private static JsonObject Of(Hint hint) => new() { ["text"] = hint.Text, ["location"] = hint.Location?.ToString() };
}
