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

    private readonly SearchMemory memory;
    private readonly List<Frame>? frames;
    private readonly Queue<Step> requests = [];
    private int preamble;

    /// <summary>With no schedule the device is driven by hand. Only a run that is recorded can be shown.</summary>
    public Simulation(AppDefinition app, TestOptions options, Schedule? schedule, SearchMemory memory, bool records)
    {
        (App, Schedule, this.memory, frames) = (app, schedule, memory, records ? [] : null);
        Platform = Platform.Of(options.Api);
        Device = Device.Boot(app.SetupAt(options.Api), Hosting);
        Code = (HostedCode)Device.Part<IAppCode>();
        Code.Simulation = this;
        Timers = new(Device);
        Posts = new(Timers, memory.Guard);
        Threads = new(this, memory, schedule);
        Judge = new(this, options);
        StepScheduler = new(this, options, memory.KillsAreCostly);
        Shared = app.Shared.ToDictionary(pair => pair.Key, pair => pair.Value());
        OfTestThread = app.IsRewritten ? this : null;
    }

    /// <summary>Raised when a run of a search has come to rest without a failure.</summary>
    public event Action? AtEnd;

    /// <summary>The device that the test on this thread has made last, if its app is rewritten.</summary>
    [field: ThreadStatic]
    public static Simulation? OfTestThread { get; set; }

    public AppDefinition App { get; }

    public Schedule? Schedule { get; }

    public Platform Platform { get; }

    public Device Device { get; }

    public HostedCode Code { get; }

    public ThreadGuard Guard => memory.Guard;

    public ThreadScheduler Threads { get; }

    public AppTimers Timers { get; }

    public Posts Posts { get; }

    public RunJudge Judge { get; }

    public StepScheduler StepScheduler { get; }

    public Parcels Parcels { get; } = new();

    public ConnectionNames Connections { get; } = new();

    /// <summary>What lasts as long as the device.</summary>
    public Locals Locals { get; } = new();

    public Dictionary<Type, object> Shared { get; }

    public List<Event> Events { get; } = [];

    public IReadOnlyList<TestWarning> Warnings => memory.Warnings;

    /// <summary>
    /// What this run has made up, so that a failure may not be the app's fault. Each bears on the process that was told
    /// it, or with no pid on all.
    /// </summary>
    public List<(int? Pid, string Text)> Assumptions { get; } = [];

    /// <summary>What SystemClock reads.</summary>
    public long Uptime => Device.Part<Clock>().Now;

    public int Steps { get; private set; }

    public bool IsInStep { get; private set; }

    /// <summary>What ended the run for good. It is kept in case the test body or the app catches it.</summary>
    public Exception? Ending { get; private set; }

    /// <summary>The app's default process, if it can make calls.</summary>
    public HostedProcess? DefaultProcess =>
        FindAlive(Device.Setup.Apps[0].Process) is { } record && record.Thread.Applications.Contains(record.App)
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

    public void Finish()
    {
        StepScheduler.Finish();
        AtEnd?.Invoke();
    }

    public void Warn(string id, string summary) => memory.Warn(new(id, summary));

    /// <summary>Notes something made up: as a warning beside a pass, and in the message of a failure.</summary>
    public void Assume(string id, string summary)
    {
        var assumption = (HostedProcess.Current?.Record.Pid, summary);
        if (Assumptions.Contains(assumption))
            return;
        Assumptions.Add(assumption);
        Warn(id, summary);
    }

    /// <summary>The app's code asks for a step of the system, which follows the current one.</summary>
    public void Request(Step step) => requests.Enqueue(step);

    public void TakeRequested()
    {
        while (requests.TryDequeue(out var request))
        {
            if (Device.Refusal(request) is null)
                Take(request);
        }
    }

    public void Take(Step step) => Take(step, step, null);

    /// <summary>Runs an action as the next message of a main thread.</summary>
    public void TakeOnMainThread(HostedProcess process, string label, Action action)
    {
        var run = PutFirst(process, new PostedWork(process, action, null));
        Take(run, run, label);
    }

    /// <summary>Gives a turn to a thread other than a main one.</summary>
    public void GiveTurn(SimulatedThread thread) =>
        TakeOffMainThread(thread.Process, null, $"thread {thread.Id} ({thread.Name})", thread.Resume);

    /// <summary>
    /// Runs code in a process: within the current step if there is one, and otherwise as a step of its own, shown as
    /// the call or the label.
    /// </summary>
    public T Perform<T>(HostedProcess process, Step? call, string? label, Func<T> code)
    {
        if (IsInStep)
            return code();
        T result = default!;
        Exception? thrown = null;
        var thread = new SimulatedThread(process, 0, "test");
        TakeOffMainThread(process, call, label, () =>
        {
            thrown = thread.RunWithoutPause(() => result = code());
            return null;
        });
        if (thrown is not null)
            ExceptionDispatchInfo.Throw(thrown);
        return result;
    }

    /// <summary>A verdict ends a run of a search. By hand, the test may catch it and go on.</summary>
    public Exception End(Exception verdict) => Schedule is null ? verdict : Ending ??= verdict;

    /// <summary>
    /// Makes the run inconclusive from within the app's code, which should throw the result. Whatever that code then
    /// catches, the verdict stands.
    /// </summary>
    public RunAbortedException Abandon(string why)
    {
        if (!Threads.IsOver)
            Ending ??= new InconclusiveException($"Inconclusive: {why}.") { IsGap = true };
        Threads.IsOver = true;
        return new();
    }

    private static Step PutFirst(HostedProcess process, object work)
    {
        process.Record.Thread.Queue.Insert(0, new Message { Kind = MessageKind.Runnable, Work = work });
        return new(Op.Run) { Pid = process.Record.Pid };
    }

    /// <summary>
    /// The runtime has only main threads, so the code passes as a message. Callbacks that have paused are held back
    /// meanwhile, or the runtime would go on with them.
    /// </summary>
    private void TakeOffMainThread(HostedProcess process, Step? call, string? label, Func<Exception?> code)
    {
        var unfinished = process.Record.Thread.Unfinished;
        Invocation[] held = unfinished.Count == 0 ? [] : [.. unfinished];
        unfinished.Clear();
        var run = PutFirst(process, code);
        Take(run, call is null ? run : call with { Pid = run.Pid }, label, () =>
        {
            foreach (var invocation in process.IsAlive ? held : [])
                unfinished.Add(invocation);
        });
    }

    private void Take(Step step, Step shown, string? label, Action? afterwards = null)
    {
        (IsInStep, Code.Escaped, Threads.LastPaused, Threads.Preempted) = (true, null, null, null);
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
            afterwards?.Invoke();
        }

        if (Threads.IsOver)
            throw Ending!;
        Steps++;
        Events.AddRange(Device.Events);
        StepScheduler.Observe(Device.Events);
        if (step.Op == Op.Advance)
            Timers.ReleaseDue();
        Threads.BlockWaitingMains();
        if (Schedule?.Observe(shown, label, Device.Events) is { } divergence)
            throw End(divergence);
        if (Judge.AfterStep(Code.Escaped) is { } failure)
            throw End(failure);
        TakeRequested();
    }

    private Frame Relabel(Frame frame, Step? call, string? label)
    {
        frame = call is null ? frame with { Label = label } : frame with { Step = call, Message = null };
        return Threads.LastPaused?.Pause is { } pause ? frame with { Label = $"{frame.Phrase}, {pause}" } : frame;
    }
}
