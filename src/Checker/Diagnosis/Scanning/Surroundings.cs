using System.Globalization;
using System.Text.RegularExpressions;
using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>Finds an incident's clues in its own entries and in those shortly before and after them.</summary>
internal sealed partial class Surroundings
{
    /// <summary>The phrases of the lines that this class reads itself.</summary>
    public static readonly string[] Phrases =
    [
        Allowed,
        "Start proc ",
        "Process: ",
        "ANR in ",
        "Background started FGS",
    ];

    private const string Allowed = "Background started FGS: Allowed";
    private const int MostRemembered = 256;
    private const int MostCharacters = 1 << 20;
    private const int MostEntriesOfIncident = 4;

    /// <summary>Without times, lines count as near each other up to this distance.</summary>
    private const int NearLines = 60;

    /// <summary>A clue that comes after its sign comes at once.</summary>
    private static readonly TimeSpan Aftermath = TimeSpan.FromSeconds(10);

    /// <summary>The longest deadline for startForeground, and the ANR that follows it.</summary>
    private static readonly TimeSpan OldestStart = TimeSpan.FromSeconds(45);

    private readonly Queue<LogEntry> recent = [];
    private readonly Queue<(Incident Incident, LogLine Sign)> open = [];
    private int recentLength;

    /// <summary>Takes an entry that may be a clue to a sign before or after it.</summary>
    public void Remember(LogEntry entry)
    {
        while (open.TryPeek(out var oldest) && !IsNear(oldest.Sign, entry.First, Aftermath))
            open.Dequeue();
        foreach (var (incident, sign) in open)
            Consider(incident, sign, entry);
        recent.Enqueue(entry);
        recentLength += entry.Length;
        while (recent.Count > MostRemembered || recentLength > MostCharacters)
            recentLength -= recent.Dequeue().Length;
    }

    /// <summary>Takes an entry that shows the incident.</summary>
    public void Examine(Incident incident, LogEntry entry)
    {
        if (incident.Entries.Count == MostEntriesOfIncident)
            return;
        incident.Entries.Add(entry);
        Note(incident, entry, clue => clue.Signs);
        incident.Package ??= entry
            .Lines.Select(line => PackageIn(OwnPackage(), line))
            .FirstOrDefault(name => name is not null);
        foreach (var earlier in recent.Reverse())
            Consider(incident, entry.First, earlier);
        incident.Start ??= EarliestStart(incident, entry.First);
        open.Enqueue((incident, entry.First));
    }

    private static void Consider(Incident incident, LogLine sign, LogEntry other)
    {
        if (incident.Package is null && other.First.Pid == sign.Pid && sign.LinesFrom(other.First) <= 4)
            incident.Package = PackageIn(CrashedPackage(), other.First);
        if (incident.Package is null && sign.Pid is { } pid && !IsFromSystem(sign))
            incident.Package = other.First.Says($"Start proc {pid}:") ? PackageIn(StartedPackage(), other.First) : null;
        if (Concerns(incident, sign, other))
            Note(incident, other, clue => IsNear(sign, other.First, clue.Within) ? clue.Nearby : []);
    }

    private static void Note(Incident incident, LogEntry entry, Func<Clue, IReadOnlyList<Sign>> signsOf)
    {
        foreach (var clue in incident.Cause.Clues.Where(clue => !incident.Clues.ContainsKey(clue.Id)))
        {
            foreach (var sign in signsOf(clue))
            {
                if (sign.FindIn(entry) is { Line: var line })
                    incident.Clues.TryAdd(clue.Id, new(clue.Meaning, (sign.FrameIn(entry)?.Line ?? line).Place));
            }
        }

        foreach (var line in entry.Lines.Where(_ => incident.Target is null))
        {
            if (Target().Match(line.Text) is { Success: true } target)
                incident.Target = (int.Parse(target.Groups[1].ValueSpan, CultureInfo.InvariantCulture), line);
        }
    }

    /// <summary>A line that names a service is about that one alone. Any other may be about the app.</summary>
    private static bool Concerns(Incident incident, LogLine sign, LogEntry other)
    {
        var named = ServiceName.FailedIn(other) ?? ServiceName.FirstComponentIn(other.First.Text);
        if (named is not null && incident.Service is { } service)
            return ServiceName.MayBeSame(named, service);
        var isSameProcess = sign.Pid is not null && sign.Pid == other.First.Pid && !IsFromSystem(sign);
        var isThreadDump =
            other.Thrown.Count == 0 && other.Frames.Count > 0 && other.First.Tag is null && sign.Tag is null;
        return isSameProcess
            || isThreadDump
            || (incident.Package is { } package && Mentions(other.First.Text, package));
    }

    private static bool IsFromSystem(LogLine line) => line.Tag is "ActivityManager" or ['a', 'm', '_', ..];

    private static bool Mentions(string text, string package) =>
        text.IndexOf(package, StringComparison.Ordinal) is >= 0 and var at
        && text.AsSpan(at + package.Length) is [] or [' ' or '/' or ':' or ',' or ';' or ']' or '}', ..];

    private static bool IsNear(LogLine one, LogLine other, TimeSpan within) =>
        one.Time - other.Time is { } gap ? gap.Duration() <= within : one.LinesFrom(other) <= NearLines;

    private static string? PackageIn(Regex form, LogLine line) =>
        form.Match(line.Text) is { Success: true } match && ServiceName.IsPackage(match.Groups["name"].Value)
            ? match.Groups["name"].Value
            : null;

    private (LogLine, TimeSpan)? EarliestStart(Incident incident, LogLine sign)
    {
        var start = recent
            .Select(entry => entry.First)
            .FirstOrDefault(line =>
                sign.Since(line) <= OldestStart
                && (line.Says(Allowed) || (line.Says("Start proc ") && line.Says(" for service ")))
                && ServiceName.FirstComponentIn(line.From(" for service ") ?? line.Text) is { } started
                && ServiceName.MayBeSame(started, incident.Service)
            );
        return start is null ? null : (start, sign.Since(start)!.Value);
    }

    [GeneratedRegex(@"\btarget(?:SDK=|SdkVersion:)([0-9]{2})\b")]
    private static partial Regex Target();

    [GeneratedRegex(
        """
            (?: ProcessRecord\{ \w{1,12} \s \d{1,7} : | Intent \s \{ [^{}]{0,400} \s pkg= | Force \s stopping \s )
            (?<name>\w{1,60} \. [\w.]{1,200}) [\s/:]
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OwnPackage();

    [GeneratedRegex(@"Start proc \d{1,7}:(?<name>\w{1,60}\.[\w.]{1,200})[/:]")]
    private static partial Regex StartedPackage();

    [GeneratedRegex(@"^(?:Process:|ANR in) (?<name>[\w.]{1,200})(?:[ ,:]|$)")]
    private static partial Regex CrashedPackage();
}
