namespace ServiceLaunch.Runtime;

/// <summary>
/// The call chain under Android's method names. It records nothing unless the device was booted to trace.
/// </summary>
internal sealed class CallTrace(DeviceOptions options)
{
    private readonly List<TraceEntry>? entries = options.Trace ? [] : null;
    private Lane lane = Lane.System;
    private int depth;

    public IReadOnlyList<TraceEntry> Entries => entries ?? [];

    public bool IsOn => entries is not null;

    public void Clear() => entries?.Clear();

    /// <summary>Enters a method, until the result is disposed.</summary>
    public Frame Call(string method) => entries is null ? default : Enter(TraceKind.Call, lane, lane, method);

    /// <summary>Enters a method at the bottom of a thread of <paramref name="process"/>.</summary>
    public Frame Call(ProcessRecord process, string method) =>
        entries is null ? default : Enter(TraceKind.Call, LaneOf(process), LaneOf(process), method);

    /// <summary>Crosses into the system server.</summary>
    public Frame ToSystem(string method, bool oneWay = false) =>
        entries is null ? default : Enter(oneWay ? TraceKind.OneWay : TraceKind.TwoWay, lane, Lane.System, method);

    /// <summary>A method that calls nothing of interest.</summary>
    public void Leaf(string method) => entries?.Add(new(TraceKind.Call, depth, lane, lane, method));

    public void OneWay(ProcessRecord target, MessageKind message) =>
        entries?.Add(
            new(
                target.Thread.Alive ? TraceKind.OneWay : TraceKind.DeadObject,
                depth,
                lane,
                LaneOf(target),
                MethodThatPosts(message)
            )
        );

    public void Note(Event happened)
    {
        if (entries is null)
            return;
        var place = happened.Pid == 0 ? Lane.System : new Lane(happened.Pid, happened.Process!);
        entries.Add(new(TraceKind.Event, depth, place, place, happened.Kind.Word(), happened));
    }

    private static Lane LaneOf(ProcessRecord process) => new(process.Pid, process.Name!);

    private static string MethodThatPosts(MessageKind message) =>
        message switch
        {
            MessageKind.BindApplication => "ApplicationThread.bindApplication",
            MessageKind.Connected => "InnerConnection.connected",
            MessageKind.Receiver => "ApplicationThread.scheduleReceiver",
            MessageKind.ScheduleCrash => "ApplicationThread.scheduleCrash",
            _ => $"ApplicationThread.schedule{message}",
        };

    private Frame Enter(TraceKind kind, Lane from, Lane to, string method)
    {
        entries!.Add(new(kind, depth++, from, to, method));
        var frame = new Frame(this, lane);
        lane = to;
        return frame;
    }

    internal readonly struct Frame(CallTrace? trace, Lane outer) : IDisposable
    {
        public void Dispose()
        {
            if (trace is not null)
                (trace.depth, trace.lane) = (trace.depth - 1, outer);
        }
    }
}
