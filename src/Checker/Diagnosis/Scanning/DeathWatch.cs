using System.Text.RegularExpressions;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>Follows deaths, restarts and force-stops, for the causes that no single line shows.</summary>
/// <param name="report">Is given the id of a cause, its service and the lines that show it.</param>
internal sealed partial class DeathWatch(Action<string, ServiceName?, LogLine[]> report)
{
    /// <summary>The phrases of the lines that it reads.</summary>
    public static readonly string[] Phrases =
    [
        Restart.Message,
        Restart.Event,
        "Force stopping ",
        "Start proc",
        "has died",
        "Killing ",
        "ServiceRecord{",
        "crashCount=",
    ];

    private const int MostRemembered = 2048;

    // Without times, lines belong to one episode or one clean-up up to these distances.
    private const int EpisodeLines = 100;
    private const int CleanUpLines = 15;

    /// <summary>The lines of one clean-up come within this time. No restart is that quick.</summary>
    private static readonly TimeSpan CleanUpTime = TimeSpan.FromMilliseconds(500);

    private static readonly TimeSpan ForceStopTime = TimeSpan.FromSeconds(2);

    private readonly Dictionary<string, AppTimeline> apps = [];

    /// <summary>Many apps have the same library's service, and each restart may stand in both logs.</summary>
    private readonly Dictionary<(ServiceName Service, bool IsEvent), Restart> restarts = [];
    private readonly Dictionary<ServiceName, LogLine> crashes = [];
    private (ServiceName? Service, LogLine Line)? dumpedRecord;
    private bool hasDeadHost;

    public void Take(LogEntry entry)
    {
        var line = entry.First;
        hasDeadHost |= line.Says("Application dead when creating service");
        if (Restart.In(line) is { } restart)
            TakeRestart(restart);
        else if (AppIn(ForceStop(), line) is { } stopped)
            TakeForceStop(stopped, line);
        else if (AppIn(ProcessStart(), line) is { } started)
            started.Start = line;
        else if (AppIn(ProcessDeath(), line) is { } dead)
            dead.Death = line;
        else if (entry.IsTrace)
            TakeCrash(entry);
        else
            TakeDump(line);
    }

    /// <summary>The line that scheduled the restart which brought the service up just before, if any did.</summary>
    public LogLine? RestartBefore(ServiceName service, LogLine line) =>
        (restarts.GetValueOrDefault((service, false)) ?? restarts.GetValueOrDefault((service, true))) is { } restart
        && IsWithin(restart.Line, line, restart.Delay + Restart.Recovery, EpisodeLines)
            ? restart.Line
            : null;

    private static bool IsWithin(LogLine earlier, LogLine later, TimeSpan time, int lines) =>
        earlier.Time is not null && later.Time is not null
            ? later.Since(earlier) <= time
            : later.LinesFrom(earlier) <= lines;

    private static TValue Remember<TKey, TValue>(Dictionary<TKey, TValue> table, TKey key, TValue value)
        where TKey : notnull
    {
        if (table.Count == MostRemembered)
            table.Clear();
        return table[key] = value;
    }

    private AppTimeline App(string? package) =>
        package is null ? new() : apps.GetValueOrDefault(package) ?? Remember(apps, package, new());

    private AppTimeline? AppIn(Regex form, LogLine line) =>
        form.Match(line.Text) is { Success: true } match ? App(match.Groups["package"].Value) : null;

    private void TakeRestart(Restart restart)
    {
        var (service, _, line) = restart;
        var (app, key) = (App(service.Package), (service, line.Says(Restart.Event)));
        if (
            app.ForceStop is { } stop
            && IsWithin(stop, line, ForceStopTime, CleanUpLines)
            && !app.HasStartedBetween(stop, line)
        )
        {
            report(CauseIds.ForceStop, service, [stop, line]);
            restarts.Remove(key);
            return;
        }

        restart = restart with { Death = app.Death };
        if (restarts.TryGetValue(key, out var last) && Relate(app, last, restart) is { } cause)
            report(cause, service, [last.Line, line]);
        else if (restart.IsPenalty)
            report(CauseIds.RestartLoop, service, [line]);
        app.LastRestart = Remember(restarts, key, restart);
    }

    /// <summary>A cleaner may kill first, and force-stop the app while its restart is waiting.</summary>
    private void TakeForceStop(AppTimeline app, LogLine line)
    {
        if (
            app.LastRestart is var (service, delay, scheduled)
            && IsWithin(scheduled, line, delay, CleanUpLines)
            && !app.HasStartedBetween(scheduled, line)
        )
            report(CauseIds.ForceStop, service, [scheduled, line]);
        (app.ForceStop, app.LastRestart) = (line, null);
    }

    /// <summary>
    /// Two restarts of one service are a loop if they follow separate deaths. One death gives two if the system sent
    /// work to the dead process.
    /// </summary>
    private string? Relate(AppTimeline app, Restart first, Restart second)
    {
        if (!IsWithin(first.Line, second.Line, first.Delay + Restart.Recovery, EpisodeLines))
            return null;
        if (FollowSeparateDeaths(app, first, second))
            return CauseIds.RestartLoop;
        return second.BacksOffFrom(first) && IsWithin(first.Line, second.Line, CleanUpTime, CleanUpLines)
            ? CauseIds.DeadObject
            : null;
    }

    private bool FollowSeparateDeaths(AppTimeline app, Restart first, Restart second)
    {
        var hasStarted = app.HasStartedBetween(first.Line, second.Line);
        if (second.Line.Since(first.Line) is { } gap)
            return gap > CleanUpTime || (gap > TimeSpan.Zero && hasStarted);

        // Without times, the same lines may have been pasted twice, and a filter may have left only the restarts.
        var showsOnlyRestarts = app is { Start: null, Death: null } && !hasDeadHost;
        return first.Death?.Text != second.Death?.Text
            || (second.BacksOffFrom(first) && (hasStarted || showsOnlyRestarts));
    }

    /// <summary>Only times tell a loop from a developer who ran the app twice, or pasted two reports.</summary>
    private void TakeCrash(LogEntry entry)
    {
        if (
            CrashedProcess().Match(entry.Introduction?.Text ?? "") is not { Success: true } process
            || ServiceName.FailedIn(entry) is not { } failed
        )
            return;
        var (service, line) = (failed with { Package = process.Groups["package"].Value }, entry.First);
        if (
            crashes.TryGetValue(service, out var last)
            && last.Pid != line.Pid
            && line.Since(last) <= Restart.Recovery
            && !(App(service.Package).ForceStop?.Index > last.Index)
        )
            report(CauseIds.RestartLoop, failed, [last, line]);
        Remember(crashes, service, line);
    }

    /// <summary>In dumpsys the count of crashes stands some lines below the name of the record.</summary>
    private void TakeDump(LogLine line)
    {
        if (line.Text.StartsWith("* ", StringComparison.Ordinal) && line.Says("ServiceRecord{"))
            dumpedRecord = (ServiceName.FirstComponentIn(line.Text), line);
        else if (
            dumpedRecord is var (service, head)
            && line.LinesFrom(head) <= EpisodeLines
            && RepeatedCrashes().IsMatch(line.Text)
        )
            report(CauseIds.RestartLoop, service, [head, line]);
    }

    [GeneratedRegex(@"Force stopping (?:package )?(?<package>[\w.]{1,200}) (?:appid|uid)=")]
    private static partial Regex ForceStop();

    [GeneratedRegex(@"Start proc (?:\d{1,7}:)?(?<package>[\w.]{1,200})")]
    private static partial Regex ProcessStart();

    [GeneratedRegex(@"(?:Killing \d{1,7}:|Process (?=\S{1,300} \(pid .{1,30} has died))(?<package>[\w.]{1,200})")]
    private static partial Regex ProcessDeath();

    [GeneratedRegex(@"^Process: (?<package>[\w.]{1,200})\S{0,200}, PID: ")]
    private static partial Regex CrashedProcess();

    [GeneratedRegex(@"\bnextRestartTime=\S{1,40} crashCount=(?:[2-9]|\d\d)")]
    private static partial Regex RepeatedCrashes();
}
