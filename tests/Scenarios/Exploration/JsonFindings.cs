using System.Text.Json.Nodes;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Exploration;

/// <summary>Reads the findings out of the JSON report of <c>explore</c>.</summary>
internal static class JsonFindings
{
    /// <summary>All but Android's own defects.</summary>
    public static List<JsonNode> AppFindings(this Shell.Ran ran) =>
        [
            .. ran.Json["findings"]!
                .AsArray()
                .Select(finding => finding!)
                .Where(finding => (string)finding["kind"]! != "defect"),
        ];

    public static List<JsonNode> Of(this Shell.Ran ran, string cause) =>
        ran.AppFindings().FindAll(finding => (string)finding["cause"]! == cause);

    /// <summary>
    /// The certainty and the likelihood of a cause, such as "possible likely", or null if it is not found.
    /// </summary>
    public static string? Standing(this Shell.Ran ran, string cause) =>
        ran.Of(cause).Select(finding => $"{finding["certainty"]} {finding["likelihood"]}").Distinct().SingleOrDefault();

    public static IEnumerable<int> Levels(this IEnumerable<JsonNode?> nodes) =>
        nodes.Select(node => (int)node!["api"]!);
}
