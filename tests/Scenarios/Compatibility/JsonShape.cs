using System.Text.Json;
using System.Text.Json.Nodes;

namespace ServiceLaunch.Tests.Compatibility;

/// <summary>Describes JSON so that a test can ask for all that an old document had, and allow additions.</summary>
internal static class JsonShape
{
    /// <summary>Each key with its type, as in <c>$.results[].api: Number</c>.</summary>
    public static IEnumerable<string> Keys(JsonNode? node, string path = "$") =>
        node switch
        {
            null => [],
            JsonObject map => map.SelectMany(each => Keys(each.Value, $"{path}.{each.Key}")).Append($"{path}: Object"),
            JsonArray list => list.SelectMany(each => Keys(each, $"{path}[]")).Append($"{path}: Array"),
            _ when node.GetValueKind() is JsonValueKind.True or JsonValueKind.False => [$"{path}: Boolean"],
            _ => [$"{path}: {node.GetValueKind()}"],
        };

    /// <summary>Each value with its place, as in <c>$.events[0].pid = 2</c>, and the length of each list.</summary>
    public static IEnumerable<string> Values(JsonNode? node, string path = "$") =>
        node switch
        {
            JsonObject map => map.SelectMany(each => Values(each.Value, $"{path}.{each.Key}")),
            JsonArray list => list.SelectMany((each, index) => Values(each, $"{path}[{index}]"))
                .Append($"{path} has {list.Count} items"),
            _ => [$"{path} = {node?.ToJsonString() ?? "null"}"],
        };
}
