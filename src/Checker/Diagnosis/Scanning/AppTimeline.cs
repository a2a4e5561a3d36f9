using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>The last lines that a log has shown of one app's processes.</summary>
internal sealed class AppTimeline
{
    public LogLine? Start { get; set; }

    public LogLine? Death { get; set; }

    public LogLine? ForceStop { get; set; }

    public Restart? LastRestart { get; set; }

    /// <summary>A bug report repeats its events in sections, so a later line need not be of a later time.</summary>
    public bool HasStartedBetween(LogLine earlier, LogLine later) =>
        Start is { } start && start.Index > earlier.Index && !(start.Time > later.Time);
}
