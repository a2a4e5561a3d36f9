using ServiceLaunch.Runtime;

namespace ServiceLaunch.Results;

/// <summary>A sequence of single steps from a reset on. Sent to <c>serve</c>, it does the same again.</summary>
internal sealed record Run(DeviceSetup Setup, IReadOnlyList<Step> Steps)
{
    /// <summary>How many of the first steps only launch the first app.</summary>
    public int Preamble { get; init; }

    /// <summary>What happened, for a run that cannot be replayed from its steps alone.</summary>
    public IReadOnlyList<Frame>? Recorded { get; init; }

    public int OutsideSteps => Steps.Skip(Preamble).Count(step => !step.IsInternal);

    /// <summary>Takes a step on a device and records it.</summary>
    public static Frame Record(Device device, Step step)
    {
        var process = step.NamesProcess ? device.Part<ProcessTable>().Find(step) : null;
        var message = step.Op == Op.Run ? process!.Thread.Queue[0].Kind : (MessageKind?)null;
        var (name, byPid) = (process?.Name, process is null ? step : step with { Pid = process.Pid, Process = null });
        device.Apply(step);
        return new(
            byPid,
            name,
            message,
            [.. device.Events],
            [.. device.Violations],
            [.. device.Trace],
            device.Inspector.Describe()
        );
    }

    public IReadOnlyList<Frame> Replay()
    {
        if (Recorded is not null)
            return Recorded;
        var device = Device.Boot(Setup, new() { Trace = true });
        return [.. Steps.Select(step => Record(device, step))];
    }
}
