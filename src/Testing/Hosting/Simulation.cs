using System.Runtime.ExceptionServices;
using Microsoft.Extensions.DependencyInjection;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>
/// One run of the user's code on a device: it takes steps, keeps their events, and throws at the first that fails the
/// test.
/// </summary>
internal sealed class Simulation
{
    private static readonly DeviceOptions Hosting = new()
    {
        Parts = DeviceParts.Compose(parts => parts.AddScoped<ScriptedCode>().AddScoped<IAppCode, HostedCode>()),
    };

    private readonly TestOptions options;
    private readonly Schedule? schedule;
    private readonly List<Frame>? frames;
    private int preamble;

    /// <summary>With no schedule the device is driven by hand. Only a run that is recorded can be shown.</summary>
    public Simulation(TestApp app, TestOptions options, Schedule? schedule, ThreadGuard threads, bool records)
    {
        (App, this.options, this.schedule, Threads, frames) = (app, options, schedule, threads, records ? [] : null);
        Device = Device.Boot(app.SetupAt(options.Api), Hosting);
        Code = (HostedCode)Device.Part<IAppCode>();
        Code.Simulation = this;
        (Posts, StepScheduler, Shared) = (new(Device, threads), new(this, options, schedule), app.CreateShared());
    }

    public TestApp App { get; }

    public Device Device { get; }

    public HostedCode Code { get; }

    public ThreadGuard Threads { get; }

    public Posts Posts { get; }

    public StepScheduler StepScheduler { get; }

    public Parcels Parcels { get; } = new();

    public ConnectionNames Connections { get; } = new();

    public Dictionary<Type, object> Shared { get; }

    public List<Event> Events { get; } = [];

    /// <summary>The platform defects that were met and let pass.</summary>
    public List<string> Defects { get; } = [];

    public int Steps { get; private set; }

    public bool IsInStep { get; private set; }

    /// <summary>What ended a run of a search. It is kept in case the test body catches it.</summary>
    public Exception? Ending { get; private set; }

    /// <summary>The app's default process, if it can make calls.</summary>
    public HostedProcess? DefaultProcess =>
        FindAlive(Device.Setup.Apps[0].Package) is { } record && record.Thread.Applications.Contains(record.App)
            ? Code.HostOf(record)
            : null;

    public Run? Run =>
        frames is null
            ? null
            : new(Device.Setup, [.. frames.Select(frame => frame.Step)])
            {
                Preamble = preamble,
                Recorded = [.. frames],
            };

    public ProcessRecord? FindAlive(Name process) =>
        Device.Part<ProcessTable>().Find(new(Op.Kill) { Process = process });

    public void EndPreamble() => preamble = Steps;

    public void Take(Step step) => Take(step, step, null);

    /// <summary>
    /// Runs code in a process: within the current step if there is one, and otherwise as a step of its own, shown as
    /// the call or the label.
    /// </summary>
    public T Perform<T>(HostedProcess process, Step? call, string? label, Func<T> code)
    {
        if (IsInStep)
            return code();
        T result = default!;
        ExceptionDispatchInfo? thrown = null;
        process.Record.Thread.Queue.Insert(
            0,
            new Message { Kind = MessageKind.Runnable, Work = new PostedWork(process, Capture, null) }
        );
        var run = new Step(Op.Run) { Pid = process.Record.Pid };
        Take(run, call is null ? run : call with { Pid = run.Pid }, label);
        thrown?.Throw();
        return result;

        void Capture()
        {
            try
            {
                result = code();
            }
            catch (Exception e)
            {
                thrown = ExceptionDispatchInfo.Capture(e);
            }
        }
    }

    public void JudgeAtRest()
    {
        Device.JudgeAtRest();
        JudgeViolations();
    }

    public CheckFailedException FailureOfBody(Exception thrown) =>
        new(
            new("in the test body", FindingKind.Expectation, options.Api, $"the test throws {thrown.GetType().Name}")
            {
                Run = Run,
            },
            thrown,
            Steps
        );

    public Exception End(Exception verdict) => schedule is null ? verdict : Ending ??= verdict;

    private static Frame Relabel(Frame frame, Step? call, string? label) =>
        call is null ? frame with { Label = label } : frame with { Step = call, Message = null };

    private void Take(Step step, Step shown, string? label)
    {
        (IsInStep, Code.Escaped) = (true, null);
        try
        {
            if (frames is null)
                Device.Apply(step);
            else
                frames.Add(Relabel(Results.Run.Record(Device, step), step == shown ? null : shown, label));
        }
        finally
        {
            IsInStep = false;
        }

        Steps++;
        Events.AddRange(Device.Events);
        if (step.Op == Op.Advance)
            Posts.ReleaseDue();
        if (schedule?.Observe(shown, label, Device.Events) is { } divergence)
            throw End(divergence);
        if (
            !options.AllowCrashes
            && Device.Events.FindIndex(each => each.Kind is EventKind.Crash or EventKind.Anr) is var index and >= 0
        )
            FailAt(index);
        JudgeViolations();
    }

    private void FailAt(int index)
    {
        var happened = Device.Events[index];
        var (kind, predicate) =
            happened.Kind == EventKind.Crash
                ? (FindingKind.Crash, $"crashes with {happened.Exception}")
                : (FindingKind.Anr, "has an ANR");
        var finding = new Finding(
            happened.Exception ?? $"in {happened.Process}",
            kind,
            options.Api,
            $"{happened.Process} {predicate}"
        )
        {
            Run = Run,
            MarkedEvent = index,
        };
        throw End(new CheckFailedException(finding, Code.Escaped, Steps));
    }

    private void JudgeViolations()
    {
        foreach (var violation in Device.Violations)
        {
            if (violation.Defect is not null && !options.Strict)
                Defects.Add(violation.Id);
            else
                throw End(
                    new CheckFailedException(
                        Finding.Of(violation, Run ?? new(Device.Setup, []), Device.Events),
                        null,
                        Steps
                    )
                );
        }
    }
}
