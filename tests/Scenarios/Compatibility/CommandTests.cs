using System.Text.Json.Nodes;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Compatibility;

/// <summary>
/// A script written for release 0.1.0 keeps working: its options, exit codes and JSON keys, and the specs, transcripts
/// and known failures that it stored. Reports may gain keys and levels, and their wording is free.
/// </summary>
public sealed class CommandTests : IDisposable
{
    private static readonly Dictionary<string, JsonNode> Recorded = Release
        .JsonLines("commands.jsonl")
        .ToDictionary(each => $"{each["command"]}");

    private static readonly bool HasPython = $"{Environment.GetEnvironmentVariable("PATH")}"
        .Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, "python3")));

    private readonly Shell shell = new();

    public static TheoryData<string> CommandLines => [.. Recorded.Keys];

    public void Dispose() => shell.Dispose();

    [Theory]
    [MemberData(nameof(CommandLines))]
    public void A_command_line_does_what_it_did(string line)
    {
        var words = line.Split(' ');
        Assert.SkipWhen(words.Contains("python3") && !HasPython, "python3 is not installed");
        var then = Recorded[line];

        var now = Shell.Run([.. words.Select(Locate)]);

        Assert.True(
            (int)then["exitCode"]! == now.Code,
            $"exit {now.Code}, not {then["exitCode"]}\n{now.Output}{now.Error}"
        );
        Assert.All(then["files"]!.AsArray(), file => Assert.NotEmpty(File.ReadAllText(Locate($"out/{file}"))));
        if (then["json"] is not { } report)
            return;
        Assert.Empty(JsonShape.Keys(report).Except(JsonShape.Keys(now.Json)));
        if (words[0] is "check" or "verify")
            Assert.Empty(Verdicts(report).Except(Verdicts(now.Json)));
    }

    [Fact]
    public void Every_option_is_still_offered()
    {
        foreach (var (command, options) in Release.JsonLines("options.json").Single().AsObject())
        {
            var help = Shell.Run(command, "--help");
            Assert.Equal(0, help.Code);
            Assert.All(options!.AsArray(), option => Assert.Matches($"{option}[ ,]", help.Output));
        }
    }

    [Fact]
    public void Every_rule_and_defect_keeps_its_id() =>
        Assert.Empty(
            Release
                .Lines("rule-ids.txt")
                .Except(Rule.All.Select(rule => rule.Id))
                .Except(Defect.All.Select(defect => defect.Id))
        );

    /// <summary>The verdict of each scenario at each level, with the finding that failed it.</summary>
    private static IEnumerable<string> Verdicts(JsonNode report) =>
        from result in report["results"]?.AsArray() ?? []
        let cause = $"{result["verdict"]}" == "failed" ? result["findings"]![0]!["kind"] : null
        select $"{result["name"]} at API {result["api"]}: {result["verdict"]} {cause}";

    private string Locate(string word) =>
        word.Split('/') switch
        {
            ["inputs" or "written", ..] => Release.PathOf(word),
            ["out", ..] => shell.PathOf(word),
            _ => word,
        };
}
