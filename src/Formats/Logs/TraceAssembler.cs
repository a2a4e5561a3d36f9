using System.Text.RegularExpressions;

namespace ServiceLaunch.Logs;

/// <summary>
/// Gathers the lines of each stack trace into one entry, though other processes may write between them. Entries come
/// out in the order in which they begin.
/// </summary>
internal sealed partial class TraceAssembler
{
    /// <summary>
    /// So many other lines of the same writer may stand inside a trace: "... 8 more", or a long message.
    /// </summary>
    private const int MostStrayLines = 4;

    private const int MostWriters = 4096;

    private static readonly string[] OutermostFrames = ["ZygoteInit.main", "Thread.run", "HandlerThread.run"];

    private readonly Queue<(LogEntry Entry, Writer Writer)> waiting = [];
    private readonly Dictionary<(int? Pid, string? Tag), Writer> writers = [];
    private long count;

    public void Add(LogLine line)
    {
        var writer = WriterOf(line);
        count++;
        if (count - writer.LastInTrace > LogLimits.TraceGap || writer.StrayLines > MostStrayLines)
            writer.Trace = null;
        if (CallFrame.Parse(line.Text) is var (type, method))
            AddFrame(writer, new(line, type, method));
        else
            AddMessage(writer, line, Throwables.In(line.Text));
    }

    /// <summary>The next entry that can grow no more. At the end of the text none can.</summary>
    public LogEntry? Take(bool isAtEnd)
    {
        if (!waiting.TryPeek(out var next))
            return null;
        var isOpen = next.Writer.Trace == next.Entry && count - next.Writer.LastInTrace <= LogLimits.TraceGap;
        if (isOpen && !isAtEnd && waiting.Count < LogLimits.WaitingEntries)
            return null;
        if (isOpen)
            next.Writer.Trace = null;
        return waiting.Dequeue().Entry;
    }

    private void AddFrame(Writer writer, CallFrame frame)
    {
        var trace = writer.Trace is { } open && !IsOfAnotherThread(writer) ? open : Begin(writer, frame.Line);
        if (trace.Frames.Count >= LogLimits.TraceFrames || trace.Length > LogLimits.TraceLength)
            return;
        if (writer.AwaitsFrames && !Elsewhere().IsMatch(trace.Lines[^1].Text))
            trace.InnermostFrame = trace.Frames.Count;
        trace.Add(frame);
        (writer.AwaitsFrames, writer.LastInTrace, writer.StrayLines) = (false, count, 0);
    }

    private void AddMessage(Writer writer, LogLine line, IReadOnlyList<string> thrown)
    {
        if (writer.Trace is { Lines.Count: < LogLimits.TraceSections } trace && Continues(writer, line, thrown))
        {
            trace.Add(line);
            trace.Thrown = [.. trace.Thrown, .. thrown];
            (writer.AwaitsFrames, writer.LastInTrace, writer.StrayLines) = (true, count, 0);
        }
        else if (thrown.Count > 0)
        {
            Begin(writer, line).Thrown = thrown;
        }
        else
        {
            waiting.Enqueue((new(line), writer));
            writer.StrayLines++;
        }

        writer.LastMessage = line;
    }

    /// <summary>Crash reporters list every thread, each under its name, below the one that threw.</summary>
    private static bool IsOfAnotherThread(Writer writer) =>
        writer is { StrayLines: > 0, AwaitsFrames: false, Trace.Frames: [.., var last], LastMessage: { } head }
        && (OutermostFrames.Any(last.Is) || ThreadHead().IsMatch(head.Text));

    private static bool Continues(Writer writer, LogLine line, IReadOnlyList<string> thrown)
    {
        if (CausedBy().IsMatch(line.Text))
            return true;
        if (!writer.AwaitsFrames || writer.StrayLines > 0)
            return false;

        // Sentry and Crashlytics put the message on the line below the class, and a wrapped line may break at a colon.
        var head = writer.Trace!.Lines[^1].Text;
        return head[^1] == ':'
            || line.Text.StartsWith("Parameter name: ", StringComparison.Ordinal)
            || (
                thrown.Count == 0
                && writer.Trace.Thrown is [.., var last]
                && head.EndsWith(last, StringComparison.Ordinal)
            )
            || (thrown.Count > 0 && Throwables.Begins(head) && !head.Contains(' ', StringComparison.Ordinal));
    }

    private LogEntry Begin(Writer writer, LogLine line)
    {
        var trace = new LogEntry(line) { Introduction = writer.LastMessage };
        (writer.Trace, writer.AwaitsFrames, writer.LastInTrace, writer.StrayLines) = (trace, true, count, 0);
        waiting.Enqueue((trace, writer));
        return trace;
    }

    private Writer WriterOf(LogLine line)
    {
        if (writers.TryGetValue((line.Pid, line.Tag), out var known))
            return known;
        if (writers.Count == MostWriters)
            writers.Clear();
        return writers[(line.Pid, line.Tag)] = new();
    }

    [GeneratedRegex(@"^(?:.{0,120}?[:|\]]\s+)?(?:Caused by|Suppressed:|---> )")]
    private static partial Regex CausedBy();

    [GeneratedRegex(@"^""[^""]{1,100}"" .{0,40}\b(?:prio|tid)=")]
    private static partial Regex ThreadHead();

    // Android attaches the system's side of a call, or the place of an earlier call, as if it were a cause.
    [GeneratedRegex(@"Remote stack trace|android\.app\.StackTrace")]
    private static partial Regex Elsewhere();

    /// <summary>What is known of the lines with one pid and tag.</summary>
    private sealed class Writer
    {
        public LogEntry? Trace { get; set; }

        public LogLine? LastMessage { get; set; }

        /// <summary>The trace's last line is the head of an exception.</summary>
        public bool AwaitsFrames { get; set; }

        public long LastInTrace { get; set; }

        public int StrayLines { get; set; }
    }
}
