using ServiceLaunch.Checking;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;
using ServiceLaunch.Tests.Reports;

namespace ServiceLaunch.Tests.Runtime;

public class LevelDocumentTests
{
    /// <summary>Changes in the system's own books, which no check of a spec can see.</summary>
    private static readonly string[] Unseen =
    [
        nameof(Platform.AnrSkipsKilledProcess),
        nameof(Platform.BringDownStopsAtDeadHost),
        nameof(Platform.CallbackTimeoutSkipsKilledProcess),
        nameof(Platform.CleanUpOfReplacedProcess),
        nameof(Platform.LimitsConnections),
        nameof(Platform.NotificationGivesToken),
        nameof(Platform.RemovalIgnoresUnfiledProcess),
        nameof(Platform.SendsStartsTogether),
        nameof(Platform.SortsRestarts),
    ];

    private static readonly Lazy<Dictionary<LevelChange, string?>> Shown = new(() =>
        LevelChange.All.ToDictionary(change => change, change => change.Specs.Find(spec => Shows(spec, change.Api)))
    );

    [Fact]
    public void Each_change_has_a_spec_that_holds_on_both_sides_and_tells_them_apart()
    {
        var lacking = LevelChange
            .All.Where(change => Shown.Value[change] is null && !Unseen.Contains(change.Fact))
            .Select(change => $"{change.Fact} at {change.Api}")
            .ToList();
        Assert.True(lacking.Count == 0, $"No <example> in Platform shows: {string.Join(", ", lacking)}");
    }

    [Fact]
    public void The_page_lists_each_change_as_the_platform_has_it() =>
        Document.AssertCurrent("docs/reference/levels.md", "(?s)(?<=<!-- generated -->\n).*", _ =>
            string.Concat(Platform.Levels.Skip(1).Select(Section))
        );

    [Fact]
    public void A_watched_level_agrees_only_with_those_that_give_the_same_answers()
    {
        var watched = Platform.Watched(29);
        Assert.Equal(10_000, watched.ForegroundDeadline);
        Assert.Equal([28, 29, 30, 31, 32], Platform.Levels.Where(watched.AgreesWith));
        Assert.False(watched.RestrictsForegroundStarts);
        Assert.Equal([28, 29, 30], Platform.Levels.Where(watched.AgreesWith));
        Assert.Equal(29, watched.Api);
        Assert.Equal([29], Platform.Levels.Where(watched.AgreesWith));
    }

    /// <summary>
    /// The suite checks that it passes. Here the steps and checks for one side must fail on the other side's device.
    /// </summary>
    private static bool Shows(string path, int api) =>
        SpecReader
            .ReadFile(Repository.PathOf(path))
            .Exists(spec =>
                spec.Levels.FirstOrDefault(level => level.Setup.Api == api - 1) is { } before
                && spec.Levels.FirstOrDefault(level => level.Setup.Api == api) is { } after
                && (
                    Fails(spec, before with { Setup = after.Setup }) || Fails(spec, after with { Setup = before.Setup })
                )
            );

    private static bool Fails(Spec spec, Scenario scenario) =>
        SpecChecker.Check(spec, scenario, new()).Verdict == Verdict.Failed;

    private static string Section(int api)
    {
        var rows = LevelChange
            .All.Where(change => change.Api == api)
            .Select(change =>
                $"| {change.Meaning} | {ValueOf(change.Value)} | `{change.Method}` | {Link(Shown.Value[change])} |\n"
            );
        return $"\n## API {api}\n\n| fact | from here | in Android | spec |\n|---|---|---|---|\n{string.Concat(rows)}";
    }

    private static string Link(string? spec) =>
        spec is null ? "" : $"[{Path.GetFileNameWithoutExtension(spec)}](../../{spec})";

    private static string ValueOf(object? value) =>
        value switch
        {
            true => "yes",
            false => "no longer",
            long ms => Phrases.Duration(ms),
            _ => $"`{value}`",
        };
}
