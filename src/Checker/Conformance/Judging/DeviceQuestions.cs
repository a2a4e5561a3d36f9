using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>Small things that the judge and the naming of causes both ask of a device or a driver.</summary>
internal static class DeviceQuestions
{
    private const int MostStepsInPause = 2000;

    /// <summary>The service that a step is aimed at, even one that does not exist.</summary>
    public static Name? TargetOf(this Device device, Step step) =>
        step.Intent is { } intent
            ? device.Part<PackageManager>().Resolve(intent)?.Component ?? intent.Component
            : step.Service;

    /// <summary>
    /// Takes a step in the plainest schedule, and returns its events. If it is not possible yet, the main threads run
    /// until it is.
    /// </summary>
    public static List<Event> TakeIfPossible(this Device device, Step step)
    {
        var events = new List<Event>();
        var waiting = device
            .SingleSteps(Step.Settle)
            .TakeWhile(_ => !step.IsInternal && device.Refusal(step) is not null);
        var own = device.SingleSteps(step).TakeWhile(single => device.Refusal(single) is null);
        foreach (var single in waiting.Concat(own).Take(MostStepsInPause))
        {
            device.Apply(single);
            events.AddRange(device.Events);
        }

        return events;
    }

    /// <summary>A driver that can neither report nor end a process is taken to have only the app's own.</summary>
    public static bool HasProcesses(this Hello hello) =>
        hello.Stepped
        || hello.Events.Overlaps([EventKind.ProcessStarted, EventKind.ProcessDied])
        || hello.Ops.Overlaps([Op.Kill, Op.Throw]);

    /// <summary>
    /// Whether what happens to one service can change another: through a script, a process or a timer.
    /// </summary>
    public static bool CouplesServices(this Hello hello, DeviceSetup setup) =>
        hello.HasProcesses() || hello.Ops.Contains(Op.Wait) || setup.ScriptedCalls.Any();
}
