using ServiceLaunch.Generation;
using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Conformance;

/// <summary>
/// What it is fair to ask of a driver, going by its hello. Each objection is a sentence that tells why something is
/// skipped.
/// </summary>
internal sealed class DriverCapabilities(Hello hello)
{
    /// <summary>
    /// A device that takes more steps than this over one request would keep a driver busy for ever, or as good as.
    /// </summary>
    private const int MostStepsInOne = 2000;

    private static readonly EventKind[] Failures = [EventKind.Threw, EventKind.Crash];

    /// <summary>Whether settle and wait can be spelt out as single steps.</summary>
    public bool CanStep { get; } = hello.Ops.Contains(Op.Run) && hello.Ops.Contains(Op.Notice);

    public bool HasProcesses { get; } = hello.HasProcesses();

    /// <summary>A script's call can throw, and that crashes the process.</summary>
    public bool HasScripts { get; } = Failures.All(hello.Events.Contains);

    public FeatureSet FeatureSet => new(Enum.GetValues<Op>().Where(Has).ToHashSet(), hello.Extensions);

    public bool Has(Op op) =>
        hello.Ops.Contains(op) || (CanStep && (op == Op.Settle || (op == Op.Wait && hello.Ops.Contains(Op.Advance))));

    public string? Objection(Scenario scenario)
    {
        var setup = scenario.Setup;
        if (!hello.Apis.Contains(setup.Api))
            return $"the driver does not have API {setup.Api}";
        List<Step> steps =
        [
            .. scenario.Preamble,
            .. scenario.Stages.SelectMany(StepsOf),
            .. scenario.Faults.Select(fault => fault.Step),
            .. setup.ScriptedCalls,
            Step.Settle,
        ];
        if (!CanStep && scenario.Stages.Any(stage => stage is StallStage))
            return "the driver is not stepped, so a main thread cannot be stalled";
        if (steps.Find(step => !Has(step.Op)) is { } lacking)
            return $"the driver does not have the op {lacking.Op.Word()}";
        var extensions = steps.Aggregate(setup.Needs(), (all, step) => all | step.Needs()) & ~hello.Extensions;
        if (extensions != Extensions.None)
            return $"the driver does not have the extension {extensions.FlagWords().First()}";
        if (
            !HasProcesses
            && (
                setup.Apps.Count > 1
                || setup.Apps[0].Services.Any(service => service.Isolated || service.Process != setup.Apps[0].Package)
            )
        )
            return "the driver does not report processStarted, so it is taken to have one process";
        return !HasScripts && setup.ScriptedCalls.Any()
            ? "the driver does not report both threw and crash, which scripts need"
            : null;
    }

    /// <summary>
    /// Tries a step on the device, which it changes, to see whether it leads where the driver cannot follow.
    /// </summary>
    public string? Objection(Device device, Step step)
    {
        if (HasProcesses && HasScripts && !device.Setup.ScriptedCalls.Any(call => call.Times is null))
            return null;

        // A black box may run its queues at any moment.
        var count = 0;
        foreach (
            var single in hello.Stepped
                ? device.SingleSteps(step)
                : new[] { step, Step.Settle }.SelectMany(each => device.SingleSteps(each))
        )
        {
            if (++count > MostStepsInOne)
                return "the device does not go quiet in this scenario";
            device.Apply(single);
            if (device.Events.Find(IsBeyondDriver) is { } happened)
                return $"the driver does not report {happened.Kind.Word()}, which this scenario leads to";
        }

        return null;
    }

    /// <summary>The apps, less what the driver cannot be given.</summary>
    public DeviceSetup Narrow(DeviceSetup setup) =>
        setup with
        {
            Unstartable = HasProcesses ? setup.Unstartable : [],
            Apps = [.. setup.Apps.Take(HasProcesses ? setup.Apps.Count : 1).Select(Narrow)],
        };

    private static IEnumerable<Step> StepsOf(Stage stage) =>
        stage switch
        {
            StepStage single => [single.Step],
            ParallelStage parallel => parallel.Branches.SelectMany(branch => branch).Select(single => single.Step),
            _ => [],
        };

    private bool IsBeyondDriver(Event happened) =>
        Failures.Contains(happened.Kind)
            ? !hello.Events.Contains(happened.Kind)
            : happened.Kind == EventKind.ProcessDied && !HasProcesses;

    private AppInfo Narrow(AppInfo app)
    {
        if (!HasProcesses)
            app = app with
            {
                Services =
                [
                    .. app.Services.Select(service => service with { Process = app.Package, Isolated = false }),
                ],
            };
        return HasScripts
            ? app
            : app with
            {
                Script = Script.Empty,
                Connections = new Dictionary<Name, Script>(),
                Services = [.. app.Services.Select(service => service with { Script = Script.Empty })],
            };
    }
}
