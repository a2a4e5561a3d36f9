namespace ServiceLaunch.Logs;

/// <summary>
/// Bounds that let a log of any shape be read in constant memory. docs/reference/explain.md states them.
/// </summary>
internal static class LogLimits
{
    /// <summary>Twice what logcat keeps of one message. A longer line is read in pieces.</summary>
    public const int PieceLength = 8192;

    /// <summary>Neighbouring pieces share this much, so that no message is lost at a cut.</summary>
    public const int PieceOverlap = 1024;

    /// <summary>Of a longer stack trace the rest is passed over.</summary>
    public const int TraceFrames = 400;

    public const int TraceSections = 16;

    /// <summary>In characters. Frames beyond it are passed over.</summary>
    public const int TraceLength = 64 << 10;

    /// <summary>A trace ends when this many entries wait behind it.</summary>
    public const int WaitingEntries = 1024;

    /// <summary>A trace ends when this many lines of other writers have come since its last.</summary>
    public const int TraceGap = 200;

    /// <summary>What one archive may unpack to.</summary>
    public const long UnpackedBytes = 2L << 30;
}
