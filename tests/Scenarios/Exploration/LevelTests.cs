using ServiceLaunch.Exploration;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;
using ServiceLaunch.Specs;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Exploration;

/// <summary>How <c>explore</c> treats the levels and the options of a spec.</summary>
public sealed class LevelTests : IDisposable
{
    /// <summary>Only from API 35 may boot not start this type.</summary>
    private const string FailsFrom35 = """
        targetSdk: 35
        permissions: [android.permission.FOREGROUND_SERVICE, android.permission.FOREGROUND_SERVICE_MEDIA_PLAYBACK]
        services: { S: { foregroundServiceType: mediaPlayback, script: { onStartCommand: [startForeground] } } }
        callers: { S: none }
        receivers:
          R: { actions: [android.intent.action.BOOT_COMPLETED], script: { onReceive: [{ startForegroundService: S }] } }
        """;

    private readonly Shell shell = new();

    public static TheoryData<string> FurtherSteps => [.. ActionSpace.OptionalOps.Select(op => op.Word())];

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("api: 28+", null, 0)]
    [InlineData("api: 28+", "34+", 1)]
    [InlineData("api: 34-36", null, 1)]
    public void A_failure_at_a_level_that_nobody_asked_for_is_a_warning_and_no_pass(string api, string? asked, int code)
    {
        var ran = Shell.Run([
            "explore",
            shell.Write("a.yaml", $"{api}\n{FailsFrom35}"),
            "--depth",
            "3",
            "--json",
            .. asked is null ? [] : new[] { "--api", asked },
        ]);
        Assert.Equal(
            (code, code == 0 ? "skipped" : "failed"),
            (ran.Code, (string)ran.Json["results"]!.AsArray()[^1]!["verdict"]!)
        );
        Assert.Equal(code == 0, ran.Json["warnings"]!.AsArray().Any(warning => (string)warning!["id"]! == "new-level"));
    }

    [Fact]
    public void Levels_that_cannot_differ_share_a_search_and_lose_nothing_by_it()
    {
        var setups = SpecReader
            .Read("api: all\nservices: { S: { process: ':r' } }", "a.yaml", needsSteps: false)[0]
            .Levels;
        (long Spent, List<string> Found) Search(Reductions reductions)
        {
            var searches = new LevelSearches(new() { Depth = 3, Reductions = reductions });
            var outcomes = setups.SelectMany(level =>
                searches.Run(SearchPlan.For(level.Setup, level.Callers), 0).Searches
            );
            var found = outcomes
                .SelectMany(each => each.Outcome.Discoveries)
                .Select(each => $"{each.Finding.Api} {each.Key}")
                .ToList();
            return (searches.Spent, found);
        }

        var (shared, apart) = (Search(Reductions.All), Search(Reductions.All & ~Reductions.Levels));
        Assert.Equal(apart.Found, shared.Found);
        Assert.InRange(shared.Spent, 1, apart.Spent - 1);
    }

    [Theory]
    [InlineData("--target-sdk", "28")]
    [InlineData("--package", "com.b")]
    [InlineData("--set", "a=b")]
    [InlineData("--min-sdk", "28")]
    [InlineData("--variant", "debug")]
    [InlineData("--spec", "b.yaml")]
    [InlineData("--with", "reboot")]
    [InlineData("--random", "--max-states=9")]
    public void An_option_that_cannot_be_used_is_refused(string option, string value)
    {
        var ran = Shell.Run("explore", shell.Write("a.yaml", "services: [S]"), option, value);
        Assert.Equal(2, ran.Code);
        Assert.Contains(option, ran.Error);
    }

    [Fact]
    public void A_spec_with_no_service_is_no_pass() =>
        Assert.Equal(3, Shell.Run("explore", shell.Write("a.yaml", "services: { S: { enabled: false } }")).Code);

    [Theory]
    [MemberData(nameof(FurtherSteps))]
    public void A_further_step_is_offered_only_on_request(string step)
    {
        var setup = SpecReader.Read("api: 34\nservices: [S]", "a.yaml", needsSteps: false)[0].Levels[0].Setup;
        var device = Device.Boot(setup);
        device.LaunchFirstApp();
        bool IsOffered(IEnumerable<Op> ops)
        {
            var moves = new List<Step>();
            new ActionSpace(setup, [], [], ops.ToHashSet()).AddMoves(device, moves, usesSymmetry: false);
            return moves.Exists(move => move.Op.Word() == step);
        }

        Assert.Equal((false, true), (IsOffered(ActionSpace.DefaultOps), IsOffered(ActionSpace.OptionalOps)));
        Assert.Equal(
            0,
            Shell.Run("explore", shell.Write("a.yaml", "api: 34\nservices: [S]"), "--depth", "3", "--with", step).Code
        );
    }

    [Theory]
    [InlineData(3, 3, 4, new int[0])]
    [InlineData(7, 1, 3, new[] { 11, 14 })]
    [InlineData(7, 0, 3, new[] { 10, 13, 16 })]
    public void Shards_share_out_the_seeds(int runs, int shard, int shards, int[] seeds) =>
        Assert.Equal(seeds, new SeedRange(10, runs, shard, shards));
}
