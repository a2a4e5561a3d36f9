using System.Text.Json.Nodes;

namespace ServiceLaunch.Tests.Compatibility;

/// <summary>The files that release 0.1.0 read and wrote.</summary>
internal static class Release
{
    public static string PathOf(string name) => Repository.PathOf($"tests/Scenarios/Data/released-0.1.0/{name}");

    public static string[] Lines(string name) => File.ReadAllLines(PathOf($"written/{name}"));

    public static List<JsonNode> JsonLines(string name) => [.. Lines(name).Select(line => JsonNode.Parse(line)!)];
}
