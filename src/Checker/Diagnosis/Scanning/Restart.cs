using System.Globalization;
using System.Text.RegularExpressions;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>A restart that a line of the system log or of the event log schedules.</summary>
internal sealed partial record Restart(ServiceName Service, TimeSpan Delay, LogLine Line)
{
    public const string Message = "Scheduling restart of crashed service";
    public const string Event = "am_schedule_service_restart";

    /// <summary>A service that has run for this long starts afresh (SERVICE_RESET_RUN_DURATION).</summary>
    public static readonly TimeSpan Recovery = TimeSpan.FromSeconds(60);

    /// <summary>The wait for each crash after the first (BOUND_SERVICE_CRASH_RESTART_DURATION).</summary>
    private static readonly TimeSpan CrashPenalty = TimeSpan.FromMinutes(30);

    /// <summary>The last death of its app that the log showed before it.</summary>
    public LogLine? Death { get; init; }

    /// <summary>Whether the delay is that of a repeated crash. Other restarts may push it back a little.</summary>
    public bool IsPenalty =>
        Delay >= CrashPenalty && Delay < 16 * CrashPenalty && Delay.Ticks % CrashPenalty.Ticks <= Recovery.Ticks;

    public static Restart? In(LogLine line)
    {
        if ((line.From(Message) ?? line.From(Event)) is not { } text)
            return null;
        var delay = Milliseconds().Match(text) is { Success: true } match
            ? long.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
            : 0;
        return ServiceName.FirstComponentIn(text) is { } service
            ? new(service, TimeSpan.FromMilliseconds(delay), line)
            : null;
    }

    /// <summary>Whether the delay is about four times that of the earlier one, as after a quick death.</summary>
    public bool BacksOffFrom(Restart earlier) => Delay > TimeSpan.Zero && Delay >= 3.5 * earlier.Delay;

    // A paste may lose the end of "ms".
    [GeneratedRegex(@"(?: in ?|,)([0-9]{1,12}) ?(?:m|\])")]
    private static partial Regex Milliseconds();
}
