using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using ServiceLaunch.Input;
using ServiceLaunch.Specs;
using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>schema/spec.schema.json says what the reader accepts.</summary>
public class SchemaTests
{
    /// <summary>
    /// Nothing is near this word, so the reader answers it with all that it would have accepted there.
    /// </summary>
    private const string Probe = "zzzzzzzzzzzz";

    private static readonly string Text = File.ReadAllText(Repository.PathOf("schema/spec.schema.json"));
    private static readonly JsonNode Root = JsonNode.Parse(Text)!;
    private static readonly JsonNode Definitions = Root["$defs"]!;
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    public static TheoryData<string> Ops => [.. Words<Op>.All];

    [Fact]
    public void EverySpecOfTheSuiteIsValid() =>
        Assert.All(SuiteTests.Files, file => Assert.True(IsValid(File.ReadAllText(Repository.PathOf(file))), file));

    [Fact]
    public void TheStarterIsValid() => Assert.True(IsValid(StarterSpec.Plain));

    [Theory]
    [InlineData("stesp: [settle]")]
    [InlineData("steps: []")]
    [InlineData("steps: [setle]")]
    [InlineData("api: 22\nsteps: [settle]")]
    [InlineData("steps: [{ wait: { ms: soon } }]")]
    [InlineData("steps: [{ never: [] }]")]
    [InlineData("steps: [{ never: [onDestory] }]")]
    [InlineData("services: [A]\nsteps: [{ startService: { service: A, connection: c } }]")]
    [InlineData("services: { A: { proces: x } }\nsteps: [settle]")]
    [InlineData("services: { A: { startResult: STICKY_START } }\nsteps: [settle]")]
    [InlineData("services: { A: { script: { onServiceConnected: [throw] } } }\nsteps: [settle]")]
    public void WhatTheReaderRefusesIsInvalid(string spec)
    {
        Refusal(spec);
        Assert.False(IsValid(spec));
    }

    [Fact]
    public void ItAgreesWithTheReaderOnCommonSlips() =>
        Assert.All(Directory.GetFiles(Repository.PathOf("tests/Scenarios/Data/mistakes/schema")), path =>
            Assert.Equal(SpecSet.Load([path]).Errors.Count == 0, IsValid(File.ReadAllText(path)))
        );

    [Theory]
    [InlineData(null, "?: 1")]
    [InlineData("app", "apps: [{ package: a, ?: 1 }]")]
    [InlineData("service", "services: [{ name: A, ?: 1 }]")]
    [InlineData("receiver", "receivers: [{ name: R, ?: 1 }]")]
    [InlineData("receiverScript", "receivers: { R: { script: { ?: [] } } }")]
    [InlineData("queries", "queries: { ?: [] }")]
    [InlineData("serviceScript", "services: { A: { script: { ?: [] } } }")]
    [InlineData("applicationScript", "script: { ?: [] }")]
    [InlineData("connectionScript", "connections: { c: { ?: [] } }")]
    [InlineData("intent", "steps: { startService: { intent: { ?: 1 } } }")]
    public void ItsKeysAreTheReaders(string? definition, string spec)
    {
        // The reader asks for 'set' only where there is a manifest.
        var keys = KeysOf(definition is null ? Root : Definitions[definition]!).Where(key => key != "set");
        Assert.Equal(Accepted(spec).Order(), keys.Order());
    }

    [Theory]
    [MemberData(nameof(Ops))]
    public void TheKeysOfAnOpAreTheReadersInAStepAScriptOrAFault(string word)
    {
        var op = Enum.Parse<Op>(word, ignoreCase: true);
        var keys = KeysOf(
                Definitions[Definitions["stepKeys"]!["properties"]![word]!["$ref"]!.ToString().Split('/')[^1]]!
            )
            .ToList();
        var needed = new Dictionary<string, string>
        {
            ["service"] = "A",
            ["connection"] = "c",
            ["ms"] = "1",
            ["process"] = "A",
            ["receiver"] = "R",
            ["pressure"] = "low",
        };
        var step =
            $"{{ {word}: {{ ?: 1, {string.Concat(needed.Where(each => keys.Contains(each.Key)).Select(each => $"{each.Key}: {each.Value}, "))} }} }}";
        var accepted = Accepted($"api: 34\nreceivers: R\nservices: A\nsteps: {step}").ToHashSet();
        if (op < Op.Launch)
            accepted.UnionWith(Accepted($"api: 34\nservices: {{ A: {{ script: {{ onCreate: {step} }} }} }}"));
        if (op is not (Op.Run or Op.Notice or Op.Settle or Op.Wait))
            accepted.UnionWith(Accepted($"api: 34\nreceivers: R\nservices: A\nsteps: settle\nfaults: {step}"));
        Assert.Equal(accepted.Order(), keys.Order());
    }

    [Fact]
    public void AStepHasTheReadersKindsAndTheKeysOfEveryOp()
    {
        var arguments = Definitions
            .AsObject()
            .Select(each => each.Key)
            .Where(name => name.EndsWith("Key", StringComparison.Ordinal))
            .Select(name => name[..^3]);
        Assert.Equal(
            Accepted("steps: { ?: 1 }").Append("op").Concat(arguments).Order(),
            KeysOf(Definitions["stepKeys"]!).Order()
        );
    }

    [Fact]
    public void ItsEnumsAreTheReaders()
    {
        static void Same(IEnumerable<string> words, string name) =>
            Assert.Equal(words.Order(), Definitions[name]!["enum"]!.AsArray().Select(word => $"{word}").Order());
        Same(Platform.Levels.Select(level => $"{level}"), "level");
        Same(Words<Op>.All, "op");
        Same(Words<BroadcastCause>.All, "causeKey");
        Same(Words<Corrections>.All, "correction");
        Same(Words<CallContext>.All, "context");
        Same(Words<BindFlags>.All, "bindFlag");
        Same(Words<StartResult>.All, "startResult");
        Same(Words<ForegroundTypes>.All, "foregroundType");
        Same(Defect.All.Select(defect => defect.Id).Concat(Rule.All.Select(rule => rule.Id)), "report");
        Assert.Contains($"({string.Join('|', Words<EventKind>.All)})", Definitions["pattern"]!["pattern"]!.ToString());
    }

    private static string[] Accepted(string spec) =>
        Refusal(spec.Replace("?", Probe, StringComparison.Ordinal)).Split($"'{Probe}'; expected ")[1].Split(", ");

    private static IEnumerable<string> KeysOf(JsonNode definition) =>
        definition["properties"]!.AsObject().Select(property => property.Key);

    private static bool IsValid(string yaml) =>
        YamlText
            .Parse(yaml, "s.yaml")
            .TrueForAll(spec => Schema.Evaluate(JsonSerializer.SerializeToElement(AsJson(spec))).IsValid);

    /// <summary>With the types that an editor gives to plain scalars.</summary>
    private static JsonNode? AsJson(Node node) =>
        node switch
        {
            { Map: { } map } => new JsonObject(
                map.Select(entry => KeyValuePair.Create(entry.Key.Text, AsJson(entry.Value)))
            ),
            { List: { } list } => new JsonArray([.. list.Select(AsJson)]),
            { IsQuoted: false, Scalar: "true" or "false" } => node.Boolean,
            { IsQuoted: false } when long.TryParse(node.Scalar, out var number) => number,
            _ => node.Scalar,
        };
}
