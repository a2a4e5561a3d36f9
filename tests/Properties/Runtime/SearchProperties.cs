using ServiceLaunch.Checking;
using ServiceLaunch.Exploration;
using ServiceLaunch.Generation;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Runtime;

/// <summary>Threads, the visited set and the sharing of a search between levels change no result.</summary>
public class SearchProperties
{
    private static readonly int Cases = Samples.Cases / 100;
    private static readonly CheckOptions Bounded = new() { MaxStates = 20_000, RequiresEvidence = false };

    [Fact]
    public void Any_number_of_threads_gives_the_same_findings_and_runs() =>
        Samples.Check(
            sample =>
            {
                var actionSpace = RandomExplorations.Over(sample.Setup);
                var one = Search.Run(actionSpace, new(5) { Threads = 1, MaxStates = 5000 });
                var three = Search.Run(actionSpace, new(5) { Threads = 3, MaxStates = 5000 });
                return Told(one) == Told(three) ? null : "the searches differ";
            },
            Cases / 2
        );

    [Fact]
    public void Skipping_seen_states_changes_no_verdict_of_a_spec()
    {
        var finished = 0;
        Samples.Check(
            sample =>
            {
                var spec = SpecOf(sample, $"{sample.Setup.Api}");
                var full = SpecChecker.Check(spec, spec.Levels[0], Bounded with { SkipsSeenStates = false });
                if (full.Verdict == Verdict.Inconclusive)
                    return null;
                finished++;
                return Told(SpecChecker.Check(spec, spec.Levels[0], Bounded)) == Told(full)
                    ? null
                    : "the results differ";
            },
            Cases * 4
        );
        Assert.True(finished >= Cases * 2, $"only {finished} searches finished");
    }

    [Fact]
    public void Sharing_between_levels_changes_no_result_of_a_spec()
    {
        var finished = 0;
        Samples.Check(
            sample =>
            {
                var spec = SpecOf(sample, $"{sample.Setup.Api}+");
                var scenarios = spec.Levels.Select(level => (spec, level)).ToList();
                var apart = SpecChecker.CheckAll(scenarios, Bounded with { Reductions = Reductions.None });
                if (apart.Exists(result => result.Verdict == Verdict.Inconclusive))
                    return null;
                finished++;
                var shared = SpecChecker.CheckAll(scenarios, Bounded);
                return shared.Select(Told).SequenceEqual(apart.Select(Told)) ? null : "the results differ";
            },
            Cases * 4
        );
        Assert.True(finished >= Cases * 2, $"only {finished} specs finished at every level");
    }

    /// <summary>A new list in a declaration would otherwise end all sharing, and nobody would notice.</summary>
    [Fact]
    public void Two_readings_of_a_spec_are_alike() =>
        Samples.Check(
            sample =>
            {
                DeviceSetup Read() => SpecOf(sample, $"{sample.Setup.Api}").Levels[0].Setup;
                return Likeness.DifferOnlyInLevel(Read(), Read()) ? null : "they count as different";
            },
            Cases * 4
        );

    [Fact]
    public void A_level_takes_over_a_search_only_if_it_agrees_in_all_that_was_asked()
    {
        var shared = new SharedSearches<int>(Reductions.Levels);
        int SearchedAt(int api, string question = "", int? targetSdk = null) =>
            shared.Get(
                new(api, [new("com.a", AppInfo.FirstUid, targetSdk ?? api, [new("com.a.Sync", "com.a")])]),
                question,
                platform => platform.HasStartForegroundService ? api : -api,
                outcome => outcome
            );
        Assert.Equal([-23, -23, 28, 28], [SearchedAt(23), SearchedAt(25), SearchedAt(28), SearchedAt(34)]);
        Assert.Equal(34, SearchedAt(34, question: "another"));
        Assert.Equal(34, SearchedAt(34, targetSdk: 25));
    }

    [Fact]
    public void A_reduction_whose_premise_fails_is_given_up()
    {
        var app = new AppInfo("com.a", AppInfo.FirstUid, 28, [new("com.a.Sync", "com.a:remote")]);
        var actionSpace = RandomExplorations.Over(new(28, [app]));
        var options = new SearchOptions(3)
        {
            Device = new() { Parts = DeviceParts.Compose(CallingApplication.Replace) },
        };
        var outcome = Search.Run(actionSpace, options);
        Assert.Equal(Reductions.All & ~Reductions.InertMessages, outcome.Reductions);
        Assert.Equal(Told(Search.Run(actionSpace, options with { Reductions = outcome.Reductions })), Told(outcome));
    }

    private static Spec SpecOf(Sample sample, string levels)
    {
        var writer = new SpecWriter(sample.Setup) { Checks = [("never", ["onDestroy"])] };
        var text = writer.Write("short", [.. sample.Steps.Where(step => !step.IsInternal).Take(6)]);
        Assert.Contains($"api: [{sample.Setup.Api}]", text, StringComparison.Ordinal);
        text = text.Replace($"api: [{sample.Setup.Api}]", $"api: {levels}", StringComparison.Ordinal);
        return SpecReader.Read(text, "short.yaml")[0];
    }

    private static string Told(Result result) =>
        $"{result.Api} {result.Verdict} {string.Join(' ', result.Findings.Select(Told).Order())}";

    private static string Told(Finding finding) =>
        $"{finding.Id} {finding.Api} {finding.Run!.Setup.Api} {finding.Summary} {finding.Run.Steps.Count}";

    private static string Told(SearchOutcome outcome) =>
        $"{outcome.States} {string.Join(' ', outcome.Discoveries.SelectMany(each => each.Finding.Run!.Steps))}";
}
