namespace ServiceLaunch.Conformance;

/// <summary>
/// Hands lines from the thread that reads them to the one that waits for them, one at a time. The library's queues spin
/// and yield before they sleep, which on a busy machine costs a time slice for every reply.
/// </summary>
internal sealed class LineSlot
{
    private readonly object gate = new();
    private byte[]? line;
    private bool isClosed;

    public bool IsClosed => Volatile.Read(ref isClosed);

    /// <summary>Waits until the line before has been taken. False if the slot is closed.</summary>
    public bool Put(byte[] next)
    {
        lock (gate)
        {
            while (line is not null && !isClosed)
                Monitor.Wait(gate);
            line ??= next;
            Monitor.PulseAll(gate);
            return !isClosed;
        }
    }

    /// <summary>Null if none comes in time, or the slot is closed and empty.</summary>
    public byte[]? Take(TimeSpan patience)
    {
        lock (gate)
        {
            if (line is null && !isClosed && patience > TimeSpan.Zero)
                Monitor.Wait(gate, patience);
            (var taken, line) = (line, null);
            Monitor.PulseAll(gate);
            return taken;
        }
    }

    public void Close()
    {
        lock (gate)
        {
            isClosed = true;
            Monitor.PulseAll(gate);
        }
    }
}
