using System.Text.Json.Nodes;
using ServiceLaunch.Conformance;
using ServiceLaunch.Results;
using ServiceLaunch.Serving;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Conformance;

public class ConformTests
{
    private static readonly SpecSet Suite = SpecSet.Load([]);

    [Fact]
    public void The_host_without_a_fault_conforms() =>
        AssertPasses(Run(() => new FaultyHost(), Suite.Scenarios([]), new() { RandomCount = 50 }), 80);

    [Fact]
    public void Our_own_server_conforms() =>
        AssertPasses(
            Run(
                () => new Answering(new Server().Answer),
                Suite.Scenarios([]).Where((_, i) => i % 20 == 0),
                new() { RandomCount = 12 }
            ),
            45
        );

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_runtime_conforms_on_random_schedules_and_table_orders(int seed) =>
        AssertPasses(
            Run(
                () => seed == 1 ? new BlackBox(seed) : new BlackBox(seed) { Hello = BlackBox.Modest },
                Suite.Scenarios([]).Where((_, i) => i % 10 == seed),
                new()
                {
                    Seed = seed,
                    RandomCount = 32,
                    Judging = new(Strict: true),
                }
            ),
            80
        );

    [Fact]
    public void A_stepped_driver_is_taken_through_more_than_the_plainest_schedule()
    {
        var (server, orders) = (new Server(), new List<string>());
        var driver = new Answering(request =>
        {
            var json = JsonNode.Parse(request)!;
            if ((string?)json["op"] == "reset")
                orders.Add("");
            else if (orders.Count > 0)
                orders[^1] += $"{json["op"]}{json["pid"]} ";
            return server.Answer(request);
        });

        AssertPasses(
            Run(
                () => driver,
                Spec(
                    "services: { A: { process: ':a' } }\nsteps: [{ startService: A }, { bindService: { service: A, connection: c } }]"
                ),
                NoRandom
            ),
            1
        );

        Assert.Equal(3, orders.Distinct().Count());
        Assert.Contains(orders, order => order.Contains("run2", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("api: 23\nservices: { A: }\nsteps: [{ startService: A }]", "does not have API 23")]
    [InlineData("services: { A: }\nsteps: [{ wait: 1s }]", "does not have the op wait")]
    [InlineData("services: { A: { process: ':a' } }\nsteps: [{ startService: A }]", "one process")]
    [InlineData("services: { A: { script: { onCreate: [stopSelf] } } }\nsteps: [{ startService: A }]", "scripts")]
    [InlineData("services: { A: { instantiable: false } }\nsteps: [{ startService: A }]", "extension launchFailures")]
    [InlineData("services: { A: }\nsteps: [{ unbindService: c }]", "does not report threw")]
    public void A_spec_that_the_driver_cannot_run_is_skipped_with_the_reason_and_the_run_does_not_hold(
        string spec,
        string reason
    )
    {
        var report = Run(() => new FaultyHost(), Spec(spec), NoRandom);

        Assert.Contains(reason, Assert.Single(report.Results).Note, StringComparison.Ordinal);
        Assert.Equal((1, 3), (report.Count(Verdict.Skipped), report.ExitCode));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_repaired_defect_is_reported_apart_and_fails_only_if_strict(bool strict)
    {
        var spec = Spec(
            "services: { A: { process: ':a' } }\nsteps: [{ startService: A }, settle, { forceStop: com.example }]"
        );

        var result = Assert.Single(
            Run(
                () => new BlackBox(1) { Repaired = Defect.RestartAfterForceStop },
                spec,
                NoRandom with
                {
                    Judging = new(strict),
                }
            ).Results
        );

        Assert.Equal(strict ? Verdict.Failed : Verdict.Passed, result.Verdict);
        Assert.Equal(
            (FindingKind.Repair, Defect.RestartAfterForceStop.Id),
            (result.Findings[0].Kind, result.Findings[0].Id)
        );
    }

    [Fact]
    public void An_object_that_throws_is_replaced_and_the_run_goes_on()
    {
        var made = 0;
        IDriver Create() =>
            made++ > 0
                ? new FaultyHost()
                : new Answering(request =>
                    request.Contains("settle", StringComparison.Ordinal)
                        ? throw new InvalidOperationException("out of order")
                        : new FaultyHost().Answer(request)
                );

        var result = ConformanceSuite.Run(Create, new() { Filter = "random/", RandomScenarios = 3 });

        Assert.Equal((false, 1, 2), (result.Conforms, result.Failed, result.Passed));
        Assert.StartsWith(
            "error: the driver threw InvalidOperationException: out of order\nthe request: {\"op\":\"settle\"}",
            result.ToString(),
            StringComparison.Ordinal
        );
    }

    private static ConformOptions NoRandom => new() { RandomCount = 0 };

    private static IEnumerable<(Spec, Scenario)> Spec(string text) =>
        new SpecSet(
            SpecReader.Read(
                $"name: test\n{(text.StartsWith("api", StringComparison.Ordinal) ? "" : "api: 28\n")}{text}",
                "test.yaml"
            ),
            []
        ).Scenarios([]);

    private static Report Run(Func<IDriver> create, IEnumerable<(Spec, Scenario)> specs, ConformOptions options) =>
        ConformanceRunner.Run(() => new ObjectLink(create()), specs, options).Report;

    private static void AssertPasses(Report report, int atLeast) =>
        Assert.True(
            report.ExitCode == 0 && report.Count(Verdict.Passed) >= atLeast,
            new ConformanceResult(report).ToString()
        );
}
