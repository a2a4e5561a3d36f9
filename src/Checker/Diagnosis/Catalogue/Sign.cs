using System.Text.RegularExpressions;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>A test of one entry of a log. All its parts must hold.</summary>
internal sealed record Sign
{
    /// <summary>In <see cref="Says"/> and the frames it stands for the class of the service that failed.</summary>
    private const string FailedClass = "${class}";

    /// <summary>The entry has all these phrases.</summary>
    public IReadOnlyList<string> Says { get; init; } = [];

    /// <summary>It has none of these.</summary>
    public IReadOnlyList<string> Lacks { get; init; } = [];

    /// <summary>The line with the first phrase matches this from that phrase on.</summary>
    public Regex? Matches { get; init; }

    /// <summary>It reports an exception of one of these classes.</summary>
    public IReadOnlyList<string> Throws { get; init; } = [];

    /// <summary>One of these is among its frames.</summary>
    public IReadOnlyList<string> Frames { get; init; } = [];

    /// <summary>None of these is.</summary>
    public IReadOnlyList<string> LacksFrames { get; init; } = [];

    /// <summary>One of these is the frame that threw.</summary>
    public IReadOnlyList<string> TopFrames { get; init; } = [];

    /// <summary>One of <see cref="Frames"/> is called directly by one of these.</summary>
    public IReadOnlyList<string> Callers { get; init; } = [];

    /// <summary>The trace, or the line that introduces it, has one of these phrases.</summary>
    public IReadOnlyList<string> Follows { get; init; } = [];

    /// <summary>What the sign leaves in doubt. It is said unless a surer sign is there too.</summary>
    public string? Caveat { get; init; }

    /// <summary>
    /// The line that shows the sign and its text from the sign on, or null if the entry fails the test.
    /// </summary>
    public (LogLine Line, string Text)? FindIn(LogEntry entry)
    {
        if ((Says.Count == 0 && !entry.IsTrace) || (Throws.Count > 0 && !entry.ThrowsAny(Throws)))
            return null;
        var line = Says.Count > 0 ? entry.LineThatSays(Says[0]) : entry.First;
        if (line is null || !HasFrames(entry) || !HasPhrases(entry))
            return null;
        if (Follows.Count > 0)
            return Introduction(entry);
        if (Says.Count == 0)
            return Throws.Count > 0 ? LineWith(entry.Lines, Throws) ?? (line, "") : (line, line.Text);
        var text = line.From(Says[0])!;
        return Matches?.IsMatch(text) == false ? null : (line, text);
    }

    /// <summary>The first frame that the sign asks for.</summary>
    public CallFrame? FrameIn(LogEntry entry) => TopFrames.Count > 0 ? TopFrame(entry) : WantedFrame(entry);

    private static (LogLine Line, string Text)? LineWith(IEnumerable<LogLine> lines, IReadOnlyList<string> phrases) =>
        lines
            .SelectMany(line =>
                phrases.Where(line.Says).Select(phrase => ((LogLine, string)?)(line, line.From(phrase)!))
            )
            .FirstOrDefault();

    private static bool IsAny(CallFrame frame, IReadOnlyList<string> names, LogEntry entry)
    {
        for (var i = 0; i < names.Count; i++)
        {
            if (frame.Is(Resolve(names[i], entry)))
                return true;
        }

        return false;
    }

    private static string Resolve(string text, LogEntry entry) =>
        text.Contains('{', StringComparison.Ordinal)
            ? text.Replace(FailedClass, ServiceName.FailedIn(entry)?.Class ?? FailedClass, StringComparison.Ordinal)
            : text;

    /// <summary>Kotlin's null checks throw on behalf of their caller.</summary>
    private static CallFrame? TopFrame(LogEntry entry) =>
        entry.InnermostFrames.FirstOrDefault(frame => !frame.Type.EndsWith("Intrinsics", StringComparison.Ordinal));

    private (LogLine Line, string Text)? Introduction(LogEntry entry) =>
        LineWith(entry.Introduction is { } before ? [before, entry.First] : [entry.First], Follows);

    private CallFrame? WantedFrame(LogEntry entry)
    {
        var frames = entry.Frames;
        for (var i = 0; i < frames.Count; i++)
        {
            var hasCaller = Callers.Count == 0 || (i + 1 < frames.Count && IsAny(frames[i + 1], Callers, entry));
            if (hasCaller && IsAny(frames[i], Frames, entry))
                return frames[i];
        }

        return null;
    }

    private bool HasPhrases(LogEntry entry) =>
        Says.Skip(1).All(phrase => entry.LineThatSays(Resolve(phrase, entry)) is not null)
        && Lacks.All(phrase => entry.LineThatSays(phrase) is null);

    private bool HasFrames(LogEntry entry) =>
        (Frames.Count == 0 || WantedFrame(entry) is not null)
        && (LacksFrames.Count == 0 || !entry.Frames.Any(frame => IsAny(frame, LacksFrames, entry)))
        && (TopFrames.Count == 0 || (TopFrame(entry) is { } top && IsAny(top, TopFrames, entry)));
}
