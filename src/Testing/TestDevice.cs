using ServiceLaunch.Android;
using ServiceLaunch.Input;
using ServiceLaunch.Library;
using ServiceLaunch.Reports;
using ServiceLaunch.Specs;

namespace ServiceLaunch;

/// <summary>
/// A simulated device on which an app has been launched. By hand, nothing happens on it until the test says so. In a
/// search, any number of steps and kills may come before each call and each action. A crash, an ANR or a broken rule
/// throws <see cref="CheckFailedException"/>.
/// </summary>
public sealed class TestDevice
{
    private readonly Simulation simulation;

    /// <summary>A device to drive by hand.</summary>
    public TestDevice(TestApp app, TestOptions? options = null)
        : this(ByHand(app, options ?? new())) { }

    internal TestDevice(Simulation simulation)
    {
        this.simulation = simulation;
        Context = new TestsContext { Link = new(simulation) };
        simulation.StepScheduler.Boot();
    }

    /// <summary>
    /// Makes calls as a worker thread of the app's default process. If that has died, the user opens the app again
    /// first.
    /// </summary>
    public Context Context { get; }

    /// <summary>The API level.</summary>
    public int Api => simulation.Device.Setup.Api;

    /// <summary>The simulated time since the boot.</summary>
    public TimeSpan Time => TimeSpan.FromMilliseconds(simulation.Device.Time);

    /// <summary>All that has happened so far, worded as in specs: "Sync.onStartCommand startId=1".</summary>
    public IReadOnlyList<string> Events => [.. simulation.Events.Select(Phrases.Of)];

    /// <summary>
    /// What is probably a mistake, or was assumed, so far. In a search it covers the earlier runs too.
    /// </summary>
    public IReadOnlyList<TestWarning> Warnings => [.. AppWarnings.Of(simulation.App), .. simulation.Warnings];

    internal Simulation Simulation => simulation;

    /// <summary>This device's object of a type that was given to <see cref="TestApp.Share"/>.</summary>
    public T Shared<T>()
        where T : class =>
        simulation.Shared.GetValueOrDefault(typeof(T)) as T
        ?? throw new InvalidOperationException($"No {typeof(T).Name} is shared; add it with TestApp.Share.");

    /// <summary>
    /// The newest instance of a service that has had OnCreate and not OnDestroy, in a process that is alive; or null.
    /// </summary>
    public T? Find<T>()
        where T : Service => FindInstance<T>();

    /// <summary>Whether the system holds a service to be in the foreground.</summary>
    public bool IsForeground<T>()
        where T : Service => IsForeground(typeof(T));

    /// <summary>
    /// Whether a process is alive. Here and below a process is a full name or ":name", and null is the default process.
    /// </summary>
    public bool IsAlive(string? process = null) => simulation.FindAlive(Named(process)) is not null;

    /// <summary>
    /// Runs client code, such as a click handler, as one message of the default process's main thread, behind the
    /// messages that are waiting there. If that process has died, the user opens the app again first. An exception
    /// that escapes the action crashes the process.
    /// </summary>
    public void OnMainThread(Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        simulation.StepScheduler.OnMainThread("OnMainThread", action);
    }

    /// <summary>Runs threads and delivers death notices until none is left. No time passes.</summary>
    public void Settle() => simulation.StepScheduler.Settle();

    /// <summary>Lets time pass, up to 30 days, and settles before and after each timer.</summary>
    public void Wait(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(time, TimeSpan.FromMilliseconds(Limits.WaitMs));
        simulation.StepScheduler.Wait((long)time.TotalMilliseconds);
    }

    /// <summary>
    /// Settles, and lets time pass up to the next timer. Unlike <see cref="Wait"/> it does not run what that timer sets
    /// off, so the test's next call races with it. Returns false if there is no timer.
    /// </summary>
    public bool Tick() => simulation.StepScheduler.Tick();

    /// <summary>
    /// Lets time pass until the system has no timer left, so that each restart and timeout has happened, and until the
    /// app has no delayed work left that is due within a minute of this call.
    /// </summary>
    public void RunUntilIdle() => simulation.StepScheduler.RunUntilIdle();

    /// <summary>
    /// In a search, lets any number of steps happen, so that the next assertion is tried at every moment. By hand it
    /// does nothing.
    /// </summary>
    public void Yield() => simulation.StepScheduler.BeforeCall(needsDefaultProcess: false);

    /// <summary>
    /// Handles the next message of a process's main thread, with no other step first. Returns false if there is none.
    /// </summary>
    public bool RunOne(string? process = null) =>
        simulation.StepScheduler.TakeIfPossible(new(Op.Run) { Process = Named(process) });

    /// <summary>
    /// Tells the system that a process has died, with no other step first. Returns false if no such notice is due.
    /// </summary>
    public bool Notice(string? process = null) =>
        simulation.StepScheduler.TakeIfPossible(new(Op.Notice) { Process = Named(process) });

    /// <summary>Kills a process as the low-memory killer does. Returns false if it is not alive.</summary>
    public bool Kill(string? process = null)
    {
        var kill = new Step(Op.Kill) { Process = Named(process) };
        Yield();
        return simulation.StepScheduler.TakeIfPossible(kill);
    }

    /// <summary>The user opens the app.</summary>
    public void Launch() => User(Op.Launch);

    /// <summary>The user leaves the app, which goes to the background.</summary>
    public void Hide() => User(Op.Hide);

    /// <summary>The user swipes the app's task away.</summary>
    public void RemoveTask() => User(Op.RemoveTask);

    /// <summary>The user force-stops the app.</summary>
    public void ForceStop() => User(Op.ForceStop);

    /// <summary>The user swipes the app's task away, on a device where that kills its processes too.</summary>
    public void Swipe() => User(Op.Swipe);

    /// <summary>The app is updated: its processes die, and a receiver of MY_PACKAGE_REPLACED is woken.</summary>
    public void Update() => User(Op.Update);

    /// <summary>The user restricts the app's use of the battery in the background.</summary>
    public void Restrict() => User(Op.Restrict);

    /// <summary>The user lifts that restriction.</summary>
    public void Unrestrict() => User(Op.Unrestrict);

    /// <summary>The user agrees to the capture of the screen, which the type mediaProjection needs.</summary>
    public void Consent() => User(Op.Consent);

    /// <summary>The screen goes off. From API 28 the app on top is then in the background.</summary>
    public void ScreenOff() => simulation.StepScheduler.User(new(Op.ScreenOff));

    /// <summary>The screen comes on again.</summary>
    public void ScreenOn() => simulation.StepScheduler.User(new(Op.ScreenOn));

    /// <summary>Says how short the device is of memory. It kills nothing: that is for <see cref="Kill"/>.</summary>
    public void SetMemory(MemoryLevel level) =>
        simulation.StepScheduler.User(new(Op.Memory) { Memory = (MemoryPressure)level });

    /// <summary>The system sends a broadcast to a receiver, and starts its process if need be.</summary>
    /// <param name="cause">What sends it.</param>
    /// <param name="action">By default a boot and an update have their own, and the others have none.</param>
    public void Broadcast<T>(WakeUp cause = WakeUp.Plain, string? action = null)
        where T : BroadcastReceiver => Broadcast(typeof(T), cause, action);

    /// <summary>
    /// The run so far, as a table of steps and events. In a search only the run that is reported or replayed has one.
    /// </summary>
    public override string ToString()
    {
        if (simulation.Run is not { } run)
            return $"API {Api}, {SafeText.Count(simulation.Steps, "step")}";
        var page = new Page();
        RunTable.Write(page, new RunTimeline(run), 0);
        return page.ToString().TrimEnd();
    }

    internal T? FindInstance<T>()
        where T : class =>
        simulation
            .Device.Processes.SelectMany(process => process.Thread.Services)
            .Select(instance => (instance.Code as IComponent)?.Target)
            .OfType<T>()
            .LastOrDefault();

    internal bool IsForeground(Type type)
    {
        Name component = $"{simulation.App.Package}/{simulation.App.NameOf(type)}";
        return simulation
            .Device.Inspector.Describe()
            .Services.Any(service => service.Service == component && service.Foreground);
    }

    internal void Broadcast(Type receiver, WakeUp cause, string? action) =>
        simulation.StepScheduler.User(
            new(Op.Broadcast)
            {
                Receiver = $"{simulation.App.Package}/{simulation.App.NameOf(receiver)}",
                Cause = (BroadcastCause)cause,
                Action = action
                    ?? cause switch
                    {
                        WakeUp.Boot => ReceiverInfo.BootCompleted,
                        WakeUp.PackageReplaced => ReceiverInfo.PackageReplaced,
                        _ => null,
                    },
            }
        );

    private void User(Op op) => simulation.StepScheduler.User(new(op) { Package = simulation.App.Package });

    private static Simulation ByHand(TestApp app, TestOptions options) =>
        options.Kills == 0
            ? new(app.Definition, options.For(app.Definition.TargetSdk), null, new(followsTest: true), records: true)
            : throw new ArgumentException(
                "Kills is a budget for Interleavings.Check. By hand, call Kill.",
                nameof(options)
            );

    private Name Named(string? process) => simulation.App.ProcessNamed(process, Api);
}
