namespace ServiceLaunch.Logs;

/// <summary>One message of a log, or one stack trace with all its causes.</summary>
internal sealed class LogEntry(LogLine first)
{
    private List<CallFrame>? frames;

    /// <summary>The message; or of a trace, the head of each exception in it.</summary>
    public List<LogLine> Lines { get; } = [first];

    /// <summary>The classes of the exceptions, outermost first.</summary>
    public IReadOnlyList<string> Thrown { get; set; } = [];

    /// <summary>The frames of all the exceptions, as printed.</summary>
    public IReadOnlyList<CallFrame> Frames => frames ?? (IReadOnlyList<CallFrame>)[];

    /// <summary>Where the frames of the innermost exception that has any begin.</summary>
    public int InnermostFrame { get; set; }

    /// <summary>What the same writer logged just before a trace, which often says what was being done.</summary>
    public LogLine? Introduction { get; init; }

    public LogLine First => Lines[0];

    public bool IsTrace => Thrown.Count > 0 || frames is not null;

    /// <summary>The frames from the place of the innermost throw outwards.</summary>
    public IEnumerable<CallFrame> InnermostFrames => Frames.Skip(InnermostFrame);

    /// <summary>How many characters it holds.</summary>
    public int Length { get; private set; } = first.Text.Length;

    public void Add(CallFrame frame)
    {
        (frames ??= []).Add(frame);
        Length += frame.Line.Text.Length;
    }

    /// <summary>Adds a further line of its head, or the head of a cause.</summary>
    public void Add(LogLine line)
    {
        Lines.Add(line);
        Length += line.Text.Length;
    }

    // These two are asked of every entry for every sign, so they allocate nothing.
    public LogLine? LineThatSays(string phrase)
    {
        foreach (var line in Lines)
        {
            if (line.Says(phrase))
                return line;
        }

        return null;
    }

    public bool ThrowsAny(IReadOnlyList<string> names)
    {
        for (var i = 0; i < names.Count; i++)
        {
            for (var j = 0; j < Thrown.Count; j++)
            {
                if (Throwables.IsNamed(Thrown[j], names[i]))
                    return true;
            }
        }

        return false;
    }
}
