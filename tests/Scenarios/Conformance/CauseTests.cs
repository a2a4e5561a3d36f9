using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using ServiceLaunch.Checking;
using ServiceLaunch.Conformance;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;
using static ServiceLaunch.Tests.Conformance.FieldFault;

namespace ServiceLaunch.Tests.Conformance;

/// <summary>
/// One run names each fault of a driver, and none that it does not have. The explicit tests are the long ones, which
/// .ci/steps/drivers.sh runs.
/// </summary>
public class CauseTests
{
    /// <summary>The cause that must be named for each fault, and then any other that is just as true of it.</summary>
    private static readonly Dictionary<FieldFault, string[]> CausesOf = new()
    {
        [UnbindDestroysStartedService] = ["unbind-destroys-started", "earlier-stop-counts"],
        [EarlierStopStillCounts] = ["earlier-stop-counts"],
        [UnbindDisconnects] = ["unbind-disconnects"],
        [StartIdsAreGlobal] = ["start-ids"],
        [WeakBindCreates] = ["weak-bind-creates"],
        [NoRebind] = ["no-rebind"],
        [OneBindForAllIntents] = ["one-bind-for-all-intents"],
        [NullBinderIsNeverTold] = ["null-binding-untold"],
        [DestroyOvertakesStart] = ["destroy-overtakes-start", "destroy-too-early"],
        [WeakBindKeepsAlive] = ["weak-bind-keeps-alive"],
        [StopSkipsUnbind] = ["destroy-skips-unbind"],
        [StopWhileBoundIsFalse] = ["bound-stop-returns-false"],
        [CreatesInsideTheCall] = ["callbacks-inside-call"],
        [OldStartIdStops] = ["old-start-id-stops"],
        [StopDestroysBoundService] = ["stop-destroys-bound"],
        [UnbindForEachClient] = ["unbind-for-each-client"],
        [SecondStopIsTrue] = ["idle-stop-returns-true"],
        [NullBinderLeaks] = ["null-binder-leaks"],
        [ExtrasSplitBinding] = ["extras-split-binding"],
        [DeathIsNeverTold] = ["binding-death-untold"],
    };

    public static TheoryData<FieldFault> Faults => [.. CausesOf.Keys];

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_is_named_and_its_shortest_run_is_saved_as_a_spec_that_holds_on_Android(FieldFault fault)
    {
        var outcome = Run([fault], random: 10);

        AssertNames(outcome.Report, fault);
        Assert.All(outcome.Report.Causes, cause => Assert.InRange(cause.Example.Run!.Steps.Count, 3, 12));
        foreach (var (name, text) in outcome.Specs())
        {
            var saved = new SpecSet(SpecReader.Read(text, $"{name}.yaml"), []).Scenarios([]).ToList();
            Assert.Equal(Verdict.Passed, SpecChecker.CheckAll(saved, new()).Single().Verdict);
            using var driver = new DriverSession(() => new ObjectLink(new FaultyHost(fault)));
            driver.Greet();
            Assert.Contains([0, 1], order =>
            {
                var run = new DriverRun(driver, driver.Capabilities, saved[0].Scenario.Setup, new());
                new SpecPlayer(run, saved[0].Scenario, order).Play();
                return run.Conclude().Departures.Count > 0;
            });
        }
    }

    [Theory]
    [InlineData(CreatesInsideTheCall, StartIdsAreGlobal, NoRebind)]
    [InlineData(StopDestroysBoundService, StopWhileBoundIsFalse, UnbindDisconnects)]
    [InlineData(StartIdsAreGlobal, OldStartIdStops, WeakBindCreates)]
    [InlineData(NullBinderLeaks, NullBinderIsNeverTold, ExtrasSplitBinding)]
    [InlineData(StopSkipsUnbind, WeakBindKeepsAlive, DeathIsNeverTold)]
    public void Three_faults_are_named_in_one_run(FieldFault first, FieldFault second, FieldFault third) =>
        AssertNames(Run([first, second, third], random: 10).Report, first, second, third);

    [Fact]
    public void A_service_that_ends_late_is_not_taken_for_callbacks_out_of_order() =>
        AssertNamesInRace(
            WeakBindKeepsAlive,
            "S: {}, T: {}",
            "bindService: { service: S, connection: c1 }",
            "bindService: { service: T, connection: c2 }",
            "bindService: { service: S, connection: c2, flags: [] }",
            "unbindService: c1",
            "unbindService: c2"
        );

    [Fact]
    public void A_callback_that_comes_before_an_unbind_is_not_taken_for_one_after_it() =>
        AssertNamesInRace(
            CreatesInsideTheCall,
            "S: { nullBinder: true }, T: {}",
            "bindService: { service: S, connection: c1 }",
            "startService: T",
            "unbindService: c1"
        );

    [Fact]
    public void A_connection_that_is_told_the_name_of_a_proxy_has_one_cause()
    {
        var host = new FaultyHost();
        var driver = new Answering(request =>
            Regex.Replace(host.Answer(request), "(?<=onServiceConnected[^}]*\"service\":\")[^\"]+", "host/host.Proxy")
        );

        var result = ConformanceSuite.Run(() => driver, new() { Filter = "short-runs/weak bind" });

        Assert.Equal("wrong-service", Assert.Single(result.Causes).Id);
    }

    [Fact]
    public void An_allowed_cause_is_tolerated_and_nothing_else_is()
    {
        var alone = Run([StartIdsAreGlobal], random: 10, allowed: ["start-ids"]).Report;
        var both = Run([StartIdsAreGlobal, NoRebind], random: 0, allowed: ["start-ids", "start-intent"]).Report;

        Assert.Equal((0, "allowed"), (alone.ExitCode, Assert.Single(alone.Causes).Excuse));
        Assert.Equal(1, both.ExitCode);
        Assert.Equal(["no-rebind"], Failing(both));
        Assert.StartsWith(
            "start-intent is allowed, but",
            Assert.Single(both.Warnings).Summary,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_id_that_no_cause_has_is_refused() =>
        Assert.Contains(
            "did you mean 'start-ids'?",
            Assert
                .Throws<ArgumentException>(() =>
                    ConformanceSuite.Run(() => new FaultyHost(), new() { Allow = ["start-id"] })
                )
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_reference_lists_every_known_cause()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/reference/causes.md"));

        Assert.All(Signatures.All, each =>
            Assert.Contains(
                $"| `{each.Cause.Id}` | {each.Cause.Summary} | {each.Cause.Rule} |",
                page,
                StringComparison.Ordinal
            )
        );
    }

    [Fact(Explicit = true)]
    public void Forty_drivers_with_three_faults_each_have_them_named()
    {
        var random = new Random(16);
        var drivers = Enumerable
            .Range(0, 40)
            .Select(_ => CausesOf.Keys.OrderBy(_ => random.Next()).Take(3).ToArray())
            .ToList();
        var incomplete = new ConcurrentBag<string>();

        Parallel.ForEach(drivers, faults =>
        {
            var named = Failing(Run(faults, random: 100).Report);
            Assert.Empty(named.Except(faults.SelectMany(fault => CausesOf[fault])));
            if (!faults.All(fault => named.Contains(CausesOf[fault][0])))
                incomplete.Add(string.Join('+', faults));
        });

        TestContext.Current.SendDiagnosticMessage(
            $"All three named for {40 - incomplete.Count} of 40. {string.Join(' ', incomplete)}"
        );
        Assert.InRange(incomplete.Count, 0, 4);
    }

    [Fact(Explicit = true)]
    public void Allowing_one_fault_passes_it_alone_and_fails_it_beside_any_other()
    {
        var allowed = CausesOf
            .Keys.AsParallel()
            .ToDictionary(fault => fault, fault => Failing(Run([fault], random: 0).Report));
        Parallel.ForEach(CausesOf.Keys, fault =>
            Assert.Equal(0, Run([fault], random: 100, allowed[fault]).Report.ExitCode)
        );
        var pairs = CausesOf.Keys.SelectMany(first =>
            CausesOf.Keys.Where(second => second > first).Select(second => (first, second))
        );

        // An allowance does not change which causes are found, so one run answers for a pair in both orders.
        Parallel.ForEach(pairs, pair =>
        {
            var found = Run([pair.first, pair.second], random: 0, allowed[pair.first]).Report;
            var others = found.Causes.Select(cause => cause.Id).Except(allowed[pair.second]);
            Assert.True(found.ExitCode == 1, $"{pair.first} hides {pair.second}");

            // A stop that destroys a bound service leaves no earlier stop that could count.
            Assert.True(
                others.Any() || pair == (EarlierStopStillCounts, StopDestroysBoundService),
                $"{pair.second} hides {pair.first}"
            );
        });
    }

    private static List<string> Failing(Report report) =>
        [.. report.Causes.Where(cause => cause.Excuse is null).Select(cause => cause.Id)];

    private static ConformanceOutcome Run(FieldFault[] faults, int random, List<string>? allowed = null) =>
        ConformanceRunner.Run(
            () => new ObjectLink(new FaultyHost(faults)),
            [],
            new()
            {
                IsWholeSuite = true,
                RandomCount = random,
                Judging = new() { Allowed = allowed ?? [] },
            }
        );

    private static void AssertNamesInRace(FieldFault fault, string services, params string[] steps)
    {
        var text = $"name: race\napi: 28\nservices: {{ {services} }}\nsteps:\n- {string.Join("\n- ", steps)}\n- settle";
        var specs = new SpecSet(SpecReader.Read(text, "race.yaml"), []).Scenarios([]);
        var outcome = ConformanceRunner.Run(
            () => new ObjectLink(new FaultyHost(fault)),
            specs,
            new() { RandomCount = 0 }
        );
        AssertNames(outcome.Report, fault);
    }

    private static void AssertNames(Report report, params FieldFault[] faults)
    {
        Assert.Equal(1, report.ExitCode);
        Assert.Empty(faults.Select(fault => CausesOf[fault][0]).Except(Failing(report)));
        Assert.Empty(Failing(report).Except(faults.SelectMany(fault => CausesOf[fault])));
    }
}
