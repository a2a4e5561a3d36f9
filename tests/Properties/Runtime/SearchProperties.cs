using System.Collections.Concurrent;
using ServiceLaunch.Checking;
using ServiceLaunch.Exploration;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Runtime;

public class SearchProperties
{
    private static readonly int Cases = Samples.Cases / 100;

    [Fact]
    public void Symmetry_and_partial_order_reduction_lose_no_finding_and_no_quiet_state()
    {
        var (reducedStates, allStates) = (0L, 0L);
        Samples.Check(
            sample =>
            {
                // Every other sample is stripped of what turns partial-order reduction off.
                var actionSpace = MenuFor(sample.Steps.Count % 2 == 0 ? sample.Setup : Plain(sample.Setup));
                var (reduced, full) = (Explore(actionSpace, reduces: true), Explore(actionSpace, reduces: false));
                (reducedStates, allStates) = (reducedStates + reduced.Outcome.States, allStates + full.Outcome.States);
                return !Keys(reduced.Outcome).SetEquals(Keys(full.Outcome)) ? "the findings differ"
                    : !reduced.Quiet.SetEquals(full.Quiet) ? "the quiet states differ"
                    : null;
            },
            Cases
        );
        Assert.True(
            reducedStates < allStates * 0.8,
            $"{reducedStates} states against {allStates}: nothing was reduced"
        );
    }

    [Fact]
    public void Any_number_of_threads_gives_the_same_findings_and_runs() =>
        Samples.Check(
            sample =>
            {
                var actionSpace = MenuFor(sample.Setup);
                var (one, three) = (
                    Search.Run(actionSpace, new(3) { Threads = 1, MaxStates = 5000 }),
                    Search.Run(actionSpace, new(3) { Threads = 3, MaxStates = 5000 })
                );
                static IEnumerable<Step> Runs(SearchOutcome outcome) =>
                    outcome.Discoveries.SelectMany(discovery => discovery.Finding.Run!.Steps);
                return one.States == three.States && Runs(one).SequenceEqual(Runs(three))
                    ? null
                    : "the searches differ";
            },
            Cases / 2
        );

    [Fact]
    public void Skipping_seen_states_changes_no_verdict_of_a_spec() =>
        Samples.Check(
            sample =>
            {
                var writer = new SpecWriter(sample.Setup) { Checks = [("never", ["onDestroy"])] };
                var spec = SpecReader.Read(
                    writer.Write("short", [.. sample.Steps.Where(step => !step.IsInternal).Take(6)]),
                    "short.yaml"
                )[0];
                var (skipping, full) = (
                    SpecChecker.Check(spec, spec.Levels[0], new()),
                    SpecChecker.Check(spec, spec.Levels[0], new() { SkipsSeenStates = false, MaxStates = 20_000 })
                );
                static IEnumerable<(string, int)> Findings(Result result) =>
                    result.Findings.Select(finding => (finding.Id, finding.Run!.Steps.Count)).Order();
                return
                    full.Verdict == Verdict.Inconclusive
                    || (skipping.Verdict == full.Verdict && Findings(skipping).SequenceEqual(Findings(full)))
                    ? null
                    : "the results differ";
            },
            Cases * 4
        );

    private static HashSet<string> Keys(SearchOutcome outcome) =>
        [.. outcome.Discoveries.Select(discovery => discovery.Key)];

    private static ActionSpace MenuFor(DeviceSetup setup) =>
        new(
            setup,
            [.. setup.Apps[0].Services.Take(1).Select(setup.Apps[0].ComponentOf)],
            [.. setup.Apps[0].Services.Skip(1).Take(1).Select(setup.Apps[0].ComponentOf)]
        );

    private static DeviceSetup Plain(DeviceSetup setup) =>
        new(
            setup.Api,
            [
                new(
                    setup.Apps[0].Package,
                    AppInfo.FirstUid,
                    setup.Api,
                    [
                        .. setup
                            .Apps[0]
                            .Services.Select(service =>
                                service with
                                {
                                    Script = Script.Empty,
                                    Isolated = false,
                                    Instantiable = true,
                                    ForegroundTypes = ForegroundTypes.None,
                                }
                            ),
                    ]
                ),
            ]
        );

    private static (SearchOutcome Outcome, HashSet<ulong> Quiet) Explore(ActionSpace actionSpace, bool reduces)
    {
        var (quiet, nameless) = (
            new ConcurrentBag<ulong>(),
            Device.Boot(actionSpace.Setup, actionSpace.WithSymmetry(DeviceOptions.Default))
        );
        var options = new SearchOptions(3)
        {
            Reductions = reduces ? Searching.Reductions.All : Searching.Reductions.None,
            Threads = 1,
        };
        var outcome = Search.Run(
            actionSpace,
            options with
            {
                OnQuiet = device => quiet.Add(reduces ? device.Fingerprint : WithoutNames(device, nameless)),
            }
        );
        return (outcome, [.. quiet]);
    }

    private static ulong WithoutNames(Device device, Device nameless)
    {
        nameless.Load(device.Save());
        return nameless.Fingerprint;
    }
}
