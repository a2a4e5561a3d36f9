using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>
/// The partial-order reduction. Some messages change nothing that a step of the system or of another process reads, so
/// handling them at once stands for every later moment. docs/concepts/reductions.md gives the argument. Its premises
/// are checked on each such step, and the search starts again without a reduction whose premise fails.
/// </summary>
internal sealed class EagerSteps(Device device, SearchOptions options)
{
    private readonly Platform platform = device.Part<Platform>();
    private readonly SystemTimers system = device.Part<SystemTimers>();
    private readonly Func<ProcessRecord, Message, bool>? alsoEager = options.AlsoEager;
    private readonly bool takesInertMessages = options.Reductions.HasFlag(Reductions.InertMessages);

    // The argument is about the standard parts.
    private readonly bool takesConnectionMessages =
        options.Reductions.HasFlag(Reductions.PartialOrder) && options.Device.Parts is null;

    /// <summary>Takes every such step there is. Returns the reductions whose premise failed.</summary>
    public Reductions TakeAll(FindingMonitor monitor)
    {
        var refuted = Reductions.None;

        // Such a step leaves the other processes alone, so one pass is enough.
        foreach (var process in device.Processes)
        {
            while (process.Thread.CanRun)
            {
                var message = process.Thread.Queue[0];
                if (ReductionFor(process, message) is { } reduction)
                    refuted |= TakeLocalStep(process, message, monitor) ? Reductions.None : reduction;
                else if (alsoEager?.Invoke(process, message) == true)
                    monitor.Apply(Scheduler.EnabledFor(process)!);
                else
                    break;
            }
        }

        return refuted;
    }

    private Reductions? ReductionFor(ProcessRecord process, Message message)
    {
        if (message.Kind == MessageKind.BindApplication)
            return takesInertMessages && !process.AwaitsFinish && process.App.Info.Script.Calls.Count == 0
                ? Reductions.InertMessages
                : null;
        if (message.Kind is not (MessageKind.Connected or MessageKind.Death))
            return null;
        var dispatcher = message.Dispatcher!;
        if (!process.Thread.Dispatchers.Contains(dispatcher))
        {
            var isIgnored = message.Kind == MessageKind.Connected || platform.DeathChecksCurrentBinder;
            return takesInertMessages && isIgnored ? Reductions.InertMessages : null;
        }

        return takesConnectionMessages && !HasScript(dispatcher) && platform.DeathChecksCurrentBinder
            ? Reductions.PartialOrder
            : null;
    }

    /// <summary>False if the step did more than the argument allows.</summary>
    private bool TakeLocalStep(ProcessRecord process, Message message, FindingMonitor monitor)
    {
        var (entries, replacesBinder) = (system.Entries, ReplacesBinder(process, message));
        monitor.Apply(Scheduler.EnabledFor(process)!);
        return !replacesBinder && system.Entries == entries && device.Violations.Count == 0 && process.Thread.Alive;
    }

    private static bool HasScript(ServiceDispatcher dispatcher) =>
        dispatcher.App.Info.Connections is { Count: > 0 } scripts && scripts.ContainsKey(dispatcher.Name!);

    /// <summary>
    /// A connection that is given a second binder while it holds one ends up differently if the second dies first.
    /// </summary>
    private static bool ReplacesBinder(ProcessRecord process, Message message) =>
        message is { Kind: MessageKind.Connected, Binder: { } binder }
        && process.Thread.LinkOf(message.Dispatcher!, message.Service!) is { } held
        && held.Binder != binder;
}
