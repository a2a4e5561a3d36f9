using ServiceLaunch.Exploration;
using ServiceLaunch.Generation;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Tests.Runtime;

/// <summary>On random apps, a search with reductions must come out as one without.</summary>
public class ReductionProperties(ITestOutputHelper output)
{
    private const int LeastDepth = 2;
    private const int MostDepth = 8;

    private static readonly int Cases = Samples.Cases / 100;

    /// <summary>Each app is searched as deep as this many states allow. A longer run can afford more.</summary>
    private static readonly int MostStates = Cases > 100 ? 40_000 : 6_000;

    private int compared;
    private long reducedStates;
    private long allStates;

    [Fact]
    public void All_reductions_together_change_no_finding_length_or_quiet_state() =>
        Holds(sample => Difference(RandomExplorations.Over(sample.Setup), new(MostDepth)), mostKept: 0.8);

    [Fact]
    public void Partial_order_reduction_alone_changes_nothing() =>
        Holds(
            sample =>
                Difference(
                    RandomExplorations.OverConnections(sample.Setup),
                    new(MostDepth) { Reductions = Reductions.PartialOrder }
                ),
            mostKept: 0.95
        );

    [Fact]
    public void Symmetry_between_alike_services_changes_no_finding_or_length() =>
        Holds(
            sample =>
                Difference(
                    RandomExplorations.OverTwins(sample.Setup),
                    new(MostDepth) { Reductions = Reductions.Symmetry },
                    comparesQuietStates: false
                ),
            mostKept: 0.7
        );

    [Theory]
    [InlineData(nameof(MessageKind.Attach))]
    [InlineData(nameof(MessageKind.ServiceArgs))]
    public void Declaring_a_dependent_step_independent_is_caught(string kind)
    {
        var options = new SearchOptions(3) { AlsoEager = (_, message) => message.Kind.ToString() == kind };
        Assert.Contains(Enumerable.Range(1, 30), seed =>
        {
            var setup = RandomApps.Create(new(seed), Platform.Of(28), FeatureSet.Everything);
            return Difference(RandomExplorations.Over(setup), options) is not null;
        });
    }

    private void Holds(Func<Sample, string?> difference, double mostKept)
    {
        Samples.Check(difference, Cases);
        output.WriteLine($"{compared} of {Cases} pairs finished, with {reducedStates} states against {allStates}");
        Assert.True(compared >= Cases / 2, $"only {compared} of {Cases} pairs of searches finished");
        Assert.True(reducedStates < allStates * mostKept, $"{reducedStates} states against {allStates}");
    }

    /// <summary>Null if the searches agree, or one of them did not finish.</summary>
    private string? Difference(ActionSpace actionSpace, SearchOptions options, bool comparesQuietStates = true)
    {
        var full = Explore(actionSpace, new(options.Depth) { Reductions = Reductions.None });
        if (full.Outcome is { End: not SearchEnd.Complete, Depth: >= LeastDepth and var depth })
        {
            options = options with { Depth = depth };
            full = Explore(actionSpace, new(depth) { Reductions = Reductions.None });
        }

        if (full.Outcome.End != SearchEnd.Complete)
            return null;
        var reduced = Explore(actionSpace, options);
        if (reduced.Outcome.End != SearchEnd.Complete)
            return null;
        compared++;
        (reducedStates, allStates) = (reducedStates + reduced.Outcome.States, allStates + full.Outcome.States);
        var (ours, theirs) = (Lengths(reduced.Outcome), Lengths(full.Outcome));
        ours.SymmetricExceptWith(theirs);
        return ours.Count > 0 ? $"the findings differ in {string.Join(", ", ours)}"
            : comparesQuietStates && !reduced.Quiet.SetEquals(full.Quiet) ? "the quiet states differ"
            : reduced.Outcome.Discoveries.FirstOrDefault(each => !Recurs(each)) is { } unreal
                ? $"the run for {unreal.Key} does not show it"
            : null;
    }

    private static HashSet<(string Key, int OutsideSteps)> Lengths(SearchOutcome outcome) =>
        [.. outcome.Discoveries.Select(each => (each.Key, each.Finding.Run!.OutsideSteps))];

    /// <summary>Whether a new device that takes the run meets the finding, by then or when it is left alone.</summary>
    private static bool Recurs(Discovery discovery)
    {
        var (run, isMet) = (discovery.Finding.Run!, false);
        var device = Device.Boot(run.Setup);
        var monitor = new FindingMonitor(device, key => key == discovery.Key, _ => isMet = true);
        foreach (var step in run.Steps)
        {
            if (device.Refusal(step) is not null)
                return false;
            monitor.Apply(step);
        }

        if (!isMet)
            monitor.RunToQuiescence();
        return isMet;
    }

    private static (SearchOutcome Outcome, HashSet<string> Quiet) Explore(
        ActionSpace actionSpace,
        SearchOptions options
    )
    {
        var quiet = new HashSet<string>();
        void Note(Device device)
        {
            // What waits behind a blocked main thread depends on when its connections were told.
            if (!device.Processes.Any(process => process.Thread.Blocked))
                quiet.Add(WithoutLabels(device));
        }

        return (Search.Run(actionSpace, options with { Threads = 1, MaxStates = MostStates, OnQuiet = Note }), quiet);
    }

    /// <summary>How things stand, but for pids, start ids, the time of day and the names of connections.</summary>
    private static string WithoutLabels(Device device)
    {
        var view = device.Inspector.Describe();
        IEnumerable<object?>[] parts =
        [
            [device.NextTimer],
            device
                .Part<ServiceTables>()
                .Services.Select(service =>
                    (object)
                        (
                            service.Causes,
                            service.ExecuteNesting,
                            service.CallStart,
                            service.PendingStarts.Count,
                            service.DeliveredStarts.Count
                        )
                ),
            view.Pending,
            view.Restarting,
            view.Destroying,
            view.Services.Select(service => service with { Pid = service.Pid is null ? null : 0 }),
            view.Processes.Select(process =>
                $"{process.Process} {process.State} {string.Join(' ', process.Connections.Select(each => each.State).Order())}"
            ),
        ];
        return string.Join('|', parts.Select(part => string.Join(',', part)));
    }
}
