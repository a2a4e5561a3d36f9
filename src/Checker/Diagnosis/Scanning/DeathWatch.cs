using System.Globalization;
using System.Text.RegularExpressions;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>Follows deaths, restarts and force-stops, for the causes that no single line shows.</summary>
/// <param name="report">Is given the id of a cause, its service and the lines that show it.</param>
internal sealed partial class DeathWatch(Action<string, ServiceName?, LogLine[]> report)
{
    public static readonly string[] Phrases =
    [
        Scheduling,
        SchedulingEvent,
        ForceStopping,
        "Start proc",
        "has died",
        "ServiceRecord{",
        "crashCount=",
        "Unable to ",
    ];

    private const string Scheduling = "Scheduling restart of crashed service";
    private const string SchedulingEvent = "am_schedule_service_restart";
    private const string ForceStopping = "Force stopping ";
    private const int MostRemembered = 2048;

    /// <summary>Without times, two lines belong to one episode up to this distance.</summary>
    private const int NearLines = 100;

    private const int OneCleanUpLines = 5;

    /// <summary>A service that has run for this long starts afresh (SERVICE_RESET_RUN_DURATION).</summary>
    private static readonly TimeSpan Recovery = TimeSpan.FromSeconds(60);

    /// <summary>The wait for each crash after the first (BOUND_SERVICE_CRASH_RESTART_DURATION).</summary>
    private static readonly TimeSpan CrashPenalty = TimeSpan.FromMinutes(30);

    /// <summary>The lines of one clean-up come within this time. No restart is that quick.</summary>
    private static readonly TimeSpan OneCleanUp = TimeSpan.FromMilliseconds(500);

    private readonly Dictionary<string, Restart> restarts = [];
    private readonly Dictionary<string, LogLine> crashes = [];
    private readonly Dictionary<string, LogLine> forceStops = [];
    private readonly Dictionary<string, LogLine> processChanges = [];
    private (ServiceName? Service, LogLine Line)? dumpedRecord;
    private bool hasDeadHost;

    public void Take(LogEntry entry)
    {
        var line = entry.First;
        hasDeadHost |= line.Says("Application dead when creating service");
        if (ReadRestart(line) is { } restart)
            TakeRestart(restart);
        else if (ForceStop().Match(line.Text) is { Success: true } stop)
            Remember(forceStops, stop.Groups["package"].Value, line);
        else if (ProcessChange().Match(line.Text) is { Success: true } change)
            Remember(processChanges, change.Groups["package"].Value, line);
        else if (entry.Introduction?.Says("PID: ") == true && ServiceName.FailedIn(entry) is { } crashed)
            TakeCrash(crashed, line);
        else
            TakeDump(line);
    }

    /// <summary>
    /// The line that scheduled the restart which brought the service up just before, if there is one.
    /// </summary>
    public LogLine? RestartBefore(ServiceName? service, LogLine line) =>
        service is not null
        && restarts.TryGetValue(service.Class, out var restart)
        && IsWithin(restart.Line, line, restart.Delay + Recovery)
            ? restart.Line
            : null;

    private static Restart? ReadRestart(LogLine line)
    {
        var text = line.Tag == SchedulingEvent ? line.Text : line.From(Scheduling) ?? line.From(SchedulingEvent);
        if (text is null || ServiceName.FirstComponentIn(text) is not { } service)
            return null;
        var delay = Delay().Match(text) is { Success: true } match
            ? long.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
            : 0;
        return new(service, TimeSpan.FromMilliseconds(delay), line);
    }

    private static bool IsWithin(LogLine earlier, LogLine later, TimeSpan time) =>
        earlier.Time is not null && later.Time is not null
            ? later.Since(earlier) <= time
            : later.LinesFrom(earlier) <= NearLines;

    /// <summary>Other restarts may push it back by some tens of seconds.</summary>
    private static bool IsCrashPenalty(TimeSpan delay) =>
        delay >= CrashPenalty
        && delay <= 15 * CrashPenalty + Recovery
        && delay.Ticks % CrashPenalty.Ticks <= Recovery.Ticks;

    private static void Remember<T>(Dictionary<string, T> table, string key, T value)
    {
        if (table.Count == MostRemembered)
            table.Clear();
        table[key] = value;
    }

    private void TakeRestart(Restart restart)
    {
        var (service, delay, line) = restart;
        if (
            forceStops.TryGetValue(service.Package ?? "", out var stop)
            && IsWithin(stop, line, 4 * OneCleanUp)
            && ProcessChangeSince(service, stop)?.Says("Start proc") != true
        )
        {
            report(CauseIds.ForceStop, service, [stop, line]);
            restarts.Remove(service.Class);
            return;
        }

        if (restarts.TryGetValue(service.Class, out var last) && Relate(last, restart) is { } cause)
            report(cause, service, [last.Line, line]);
        else if (IsCrashPenalty(delay))
            report(CauseIds.RestartLoop, service, [line]);
        Remember(restarts, service.Class, restart);
    }

    /// <summary>
    /// Two restarts of one service are a loop if they follow separate deaths. One death gives two if the system sent
    /// work to the dead process. The same restart may also stand twice, in the system log and the event log.
    /// </summary>
    private string? Relate(Restart first, Restart second)
    {
        if (!IsWithin(first.Line, second.Line, first.Delay + Recovery))
            return null;
        var hasGrown = second.Delay > TimeSpan.Zero && second.Delay >= 3.5 * first.Delay;
        var change = ProcessChangeSince(second.Service, first.Line);
        var hasStarted = change?.Says("Start proc") == true;
        if (second.Line.Since(first.Line) is { } gap)
        {
            var isNewDeath = gap > OneCleanUp || (gap > TimeSpan.Zero && hasStarted);
            return isNewDeath ? CauseIds.RestartLoop
                : hasGrown ? CauseIds.DeadObject
                : null;
        }

        // A log without times may have been filtered down to its restarts, and then a growing delay is all that it
        // shows.
        var showsProcesses = processChanges.ContainsKey(second.Service.Package ?? "");
        if (change is not null || (hasGrown && !showsProcesses && !hasDeadHost))
            return CauseIds.RestartLoop;
        return hasGrown && second.Line.LinesFrom(first.Line) <= OneCleanUpLines ? CauseIds.DeadObject : null;
    }

    private LogLine? ProcessChangeSince(ServiceName service, LogLine since) =>
        processChanges.TryGetValue(service.Package ?? "", out var change) && change.Index > since.Index ? change : null;

    /// <summary>Only times tell a loop from a developer who ran the app twice, or pasted two reports.</summary>
    private void TakeCrash(ServiceName service, LogLine line)
    {
        if (
            crashes.TryGetValue(service.Class, out var last)
            && last.Pid != line.Pid
            && line.Since(last) <= Recovery
            && !forceStops.Values.Any(stop => stop.Since(last) is not null && line.Since(stop) is not null)
        )
            report(CauseIds.RestartLoop, service, [last, line]);
        Remember(crashes, service.Class, line);
    }

    /// <summary>In dumpsys the count of crashes stands some lines below the name of the record.</summary>
    private void TakeDump(LogLine line)
    {
        if (line.Text.StartsWith("* ", StringComparison.Ordinal) && line.Says("ServiceRecord{"))
            dumpedRecord = (ServiceName.FirstComponentIn(line.Text), line);
        else if (
            dumpedRecord is var (service, head)
            && line.LinesFrom(head) <= NearLines
            && RepeatedCrashes().IsMatch(line.Text)
        )
            report(CauseIds.RestartLoop, service, [head, line]);
    }

    // A paste may lose the end of "ms".
    [GeneratedRegex(@"(?: in ?|,)([0-9]{1,12}) ?(?:m|\])")]
    private static partial Regex Delay();

    [GeneratedRegex(@"Force stopping (?:package )?(?<package>[\w.]{1,200}) (?:appid|uid)=")]
    private static partial Regex ForceStop();

    [GeneratedRegex(
        @"Start proc (?:\d{1,7}:)?(?<package>[\w.]{1,200})|Process (?<package>[\w.]{1,200})\S{0,200} \(pid \d+\).{0,20} has died"
    )]
    private static partial Regex ProcessChange();

    [GeneratedRegex(@"\bnextRestartTime=\S+ crashCount=(?:[2-9]|\d\d)")]
    private static partial Regex RepeatedCrashes();

    private sealed record Restart(ServiceName Service, TimeSpan Delay, LogLine Line);
}
