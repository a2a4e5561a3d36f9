using ServiceLaunch.Reports;
using ServiceLaunch.Results;
using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Each kind of check fails when it should, and says why.</summary>
public class CheckTests
{
    private const string Start = "startService: Sync";

    [Theory]
    [InlineData("expect: Sync.onBind", "expected Sync.onBind, but it does not happen")]
    [InlineData(
        "expect: [Sync.onStartCommand, Sync.onCreate]",
        "expected Sync.onCreate after Sync.onStartCommand, but it does not happen"
    )]
    [InlineData("expect: [Sync.onCreate, Sync.onCreate]", "expected Sync.onCreate after Sync.onCreate")]
    [InlineData(
        "sometimes: [Sync.onCreate, Sync.onBind]",
        "expected sometimes Sync.onBind after Sync.onCreate, but no interleaving has it"
    )]
    [InlineData("never: [Sync.onBind, Sync.onCreate]", "expected never Sync.onCreate, but it happens")]
    [InlineData("count: { Sync.onCreate: 2 }", "expected Sync.onCreate twice, but it happens once")]
    [InlineData("count: { Sync.onCreate: 0 }", "expected Sync.onCreate 0 times, but it happens more often")]
    [InlineData(
        "calls: [bringUpServiceLocked, startServiceLocked]",
        "expected a call of startServiceLocked after bringUpServiceLocked"
    )]
    [InlineData("pending: Sync", "expected pending to be [Sync], but it is []")]
    [InlineData("restarting: Sync", "expected restarting to be [Sync], but it is []")]
    [InlineData("destroying: Sync", "expected destroying to be [Sync], but it is []")]
    [InlineData("foreground: Sync", "expected foreground to be [Sync], but it is []")]
    [InlineData("delayed: Sync", "expected delayed to be [Sync], but it is []")]
    [InlineData("listed: []", "expected listed to be [], but it is [Sync]")]
    [InlineData("running: []", "expected running to be [], but it is [Sync]")]
    [InlineData("started: []", "expected started to be [], but it is [Sync]")]
    [InlineData("processes: com.example", "but it is [com.example, com.example:remote]")]
    public void AFalseCheckFailsAtItsLine(string check, string summary)
    {
        var finding = Failure(WithSteps(Start, check));
        Assert.Contains(summary, finding.Summary);
        Assert.Equal(5, finding.Location!.Value.Line);
    }

    [Theory]
    [InlineData("Sync.onStartCommand startId=1", "Sync.onStartCommand startId=2")]
    [InlineData("Sync.onStartCommand startId=1|2", "Sync.onStartCommand startId=2|3")]
    [InlineData("Sync.onStartCommand flags=0", "Sync.onStartCommand flags=START_FLAG_RETRY")]
    [InlineData("Sync.onStartCommand intent=set", "Sync.onStartCommand intent=null")]
    [InlineData("Sync.onStartCommand extra='a b' action=null", "Sync.onStartCommand extra=a")]
    [InlineData("Sync.onStartCommand action=null", "Sync.onStartCommand action=A")]
    [InlineData("onCreate process=:remote", "onCreate process=com.example")]
    [InlineData("startService.returned value=Sync", "startService.returned value=null")]
    [InlineData("startService.returned", "stopService.returned")]
    [InlineData("processDied reason=killed", "processDied reason=crash")]
    [InlineData("Sync.restartScheduled delay=1s", "Sync.restartScheduled delay=999")]
    [InlineData("threw exception=IllegalArgumentException", "threw exception=SecurityException")]
    [InlineData("threw message=registered", "threw message=permission")]
    public void EachKeyOfAPatternCounts(string matching, string other)
    {
        string Expecting(string pattern) =>
            WithSteps(
                "startService: { service: Sync, extra: a b }",
                "settle",
                "kill: Sync",
                "unbindService: c1",
                $"expect: {pattern}"
            );
        AssertPassed(Check(Expecting(matching)));
        Assert.Equal("expect", Failure(Expecting(other)).Id);
    }

    [Fact]
    public void ExpectNeedsEveryInterleavingAndSometimesNeedsOne()
    {
        string Racing(string key) =>
            WithSteps(
                Start,
                "bindService: { service: Sync, connection: c1 }",
                $"{key}: [Sync.onBind, Sync.onStartCommand]"
            );
        AssertPassed(Check(Racing("sometimes")));
        Assert.Equal("expect", Failure(Racing("expect")).Id);
    }

    [Fact]
    public void ACheckLooksOnlyAtWhatHappenedSinceTheOneBefore() =>
        Assert.Equal(
            6,
            Failure(WithSteps(Start, "expect: Sync.onCreate", "expect: Sync.onCreate")).Location!.Value.Line
        );

    [Fact]
    public void TheRunThatIsShownIsAShortestOne()
    {
        var result = Check(WithSteps(Start, Start, Start, "never: Sync.onCreate"));
        var run = result.Findings[0].Run!;
        Assert.Equal([Op.StartService, Op.Run, Op.Run, Op.Run], run.Steps.Skip(run.Preamble).Select(step => step.Op));
        Assert.Contains("s.yaml:7:12: expected never Sync.onCreate", TextReport.Of(result));
    }

    [Fact]
    public void AStepThatCannotHappenFailsUnlessItIsOptional()
    {
        Assert.Contains("stopSelf cannot happen here", Failure(WithSteps("stopSelf: Sync")).Summary);
        AssertPassed(Check(WithSteps("stopSelf: { service: Sync, optional: true }", "running: []")));
    }

    [Fact]
    public void AFaultStrikesAnywhereButOnlySoOften()
    {
        const string faults = "faults: [{ kill: Sync }]\n";
        Assert.Equal("expect", Failure(faults + WithSteps(Start, "expect: Sync.onCreate")).Id);
        Assert.Equal(
            "sometimes",
            Failure(
                faults
                    + WithSteps(Start, "wait: 5s", "sometimes: [processDied reason=killed, processDied reason=killed]")
            ).Id
        );
    }

    [Fact]
    public void AStepForAnotherLevelIsLeftOut() =>
        Assert.Equal("expect", Failure(WithSteps("{ startService: Sync, api: 34 }", "expect: Sync.onCreate")).Id);

    [Fact]
    public void ADefectThatIsPromisedMustBeReported() =>
        Assert.Equal("reports", Failure("reports: lost-start\n" + WithSteps(Start)).Id);

    [Fact]
    public void ASearchThatHitsItsBoundIsInconclusive()
    {
        var result = Check(WithSteps(Start, Start, "expect: Sync.onCreate"), new() { MaxStates = 3 });
        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Contains("--max-states", result.Note);
    }

    [Fact]
    public void AnInterruptedSearchIsInconclusive() =>
        Assert.Equal(Verdict.Inconclusive, Check(WithSteps(Start), new() { Cancellation = new(true) }).Verdict);

    [Fact]
    public void SkippingSeenStatesSavesWorkAndLosesNothing()
    {
        var spec = WithSteps(
            Start,
            "bindService: { service: Sync, connection: c1 }",
            "unbindService: c1",
            "kill: Sync",
            "wait: 1s"
        );
        var (skipping, whole) = (Check(spec), Check(spec, new() { SkipsSeenStates = false }));
        Assert.True(skipping.States < whole.States);
        Assert.Equal(
            whole.Findings.Select(finding => finding.Id).Order(),
            skipping.Findings.Select(finding => finding.Id).Order()
        );
    }

    [Theory]
    [InlineData("onStartCommand: [{ startService: Sync }]")]
    [InlineData("onStartCommand: [stopSelf], onDestroy: [{ startService: Sync }]")]
    public void AServiceThatKeepsItselfBusyBreaksGoesQuiet(string script) =>
        Assert.Equal(
            "goes-quiet",
            Failure($"api: 28\nservices: {{ Sync: {{ script: {{ {script} }} }} }}\nsteps: [{{ {Start} }}, settle]").Id
        );

    private static Finding Failure(string spec)
    {
        var result = Check(spec);
        Assert.Equal(Verdict.Failed, result.Verdict);
        return result.Findings[0];
    }
}
