using System.Buffers;
using System.Text.RegularExpressions;
using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>Goes once through the entries of a log, and keeps a bounded account of what they show.</summary>
internal sealed partial class LogScan
{
    private static readonly SearchValues<string> SignPhrases = SearchValues.Create(
        [.. CauseCatalogue.Causes.SelectMany(cause => cause.Signs).SelectMany(sign => sign.Says.Take(1))],
        StringComparison.Ordinal
    );

    /// <summary>
    /// An entry with none of these phrases and no trace is neither a sign nor a clue, and most are such.
    /// </summary>
    private static readonly SearchValues<string> Phrases = SearchValues.Create(
        [
            .. CauseCatalogue
                .Causes.SelectMany(cause => cause.Signs.Concat(cause.Clues.SelectMany(clue => clue.Nearby)))
                .Concat(CauseCatalogue.NearMisses.SelectMany(miss => miss.Signs))
                .SelectMany(sign => sign.Says.Take(1)),
            .. Surroundings.Phrases,
            .. DeathWatch.Phrases,
            .. DeviceFacts.Phrases,
        ],
        StringComparison.Ordinal
    );

    private readonly IncidentList incidents = new();
    private readonly Surroundings surroundings = new();
    private readonly Dictionary<string, Evidence> nearMisses = [];
    private readonly DeathWatch deaths;
    private long entryCount;

    private LogScan() => deaths = new(ReportSequence);

    public DeviceFacts Device { get; } = new();

    public long LineCount { get; private set; }

    /// <summary>The first of each kind of line that looks like a cause and is none.</summary>
    public IEnumerable<Evidence> NearMisses => nearMisses.Values;

    public static LogScan Of(Stream log, string name)
    {
        var scan = new LogScan();
        scan.LineCount = new LogReader(Phrases, scan.Take).Read(log, name);
        return scan;
    }

    /// <summary>The incidents of each cause, with the causes in the order in which they first show.</summary>
    public List<List<Incident>> Conclude() => incidents.Conclude();

    private void Take(LogEntry entry)
    {
        entryCount++;
        Device.Take(entry);
        entry = WithEventName(entry);
        var line = entry.First;
        if (
            !(entry.IsTrace || line.WasWrapped || line.Text.AsSpan().ContainsAny(Phrases))
            || SourceCode().IsMatch(line.Text)
        )
            return;
        var showsCause = false;
        var hasPhrase = entry.Lines.Exists(each => each.WasWrapped || each.Text.AsSpan().ContainsAny(SignPhrases));
        foreach (var cause in hasPhrase || entry.IsTrace ? CauseCatalogue.Causes : [])
            showsCause |= LookFor(cause, entry, hasPhrase);
        deaths.Take(entry);
        surroundings.Remember(entry);
        if (!showsCause)
            LookForNearMisses(entry);
    }

    /// <summary>In the event log the tag is the message, and the text only its fields.</summary>
    private static LogEntry WithEventName(LogEntry entry) =>
        entry.First is { Tag: ['a', 'm', '_', ..] tag, Text: ['[', ..] } line
            ? new(line with { Text = $"{tag}: {line.Text}" }) { Thrown = entry.Thrown }
            : entry;

    private bool LookFor(Cause cause, LogEntry entry, bool hasPhrase)
    {
        for (var i = 0; i < cause.Signs.Count; i++)
        {
            var sign = cause.Signs[i];
            if ((sign.Says.Count > 0 && !hasPhrase) || sign.FindIn(entry) is not var (line, text))
                continue;
            var service = ServiceFinder.Find(cause.Naming, entry, text);
            var shown = line.FromPartAt(line.Text.Length - Math.Max(1, text.Length));
            LogLine?[] lines = [shown, sign.Follows.Count > 0 ? entry.First : null, sign.FrameIn(entry)?.Line];
            if (
                cause.Id == CauseIds.PromotionNotAllowed
                && service is not null
                && deaths.RestartBefore(service, line) is { } restart
            )
                (cause, lines) = (CauseCatalogue.Get(CauseIds.RestartNotAllowed), [restart, .. lines]);
            Report(cause, service, lines.OfType<LogLine>(), entry, sign.Caveat);
            return true;
        }

        return false;
    }

    private void ReportSequence(string id, ServiceName? service, LogLine[] lines)
    {
        var entry = new LogEntry(lines[^1]);
        entry.Lines.AddRange(lines[..^1]);
        Report(CauseCatalogue.Get(id), service, lines, entry)
            ?.Infer(Inference.ScheduledTwice, meaning => new(meaning, lines[^1].Place));
    }

    private Incident? Report(
        Cause cause,
        ServiceName? service,
        IEnumerable<LogLine> lines,
        LogEntry entry,
        string? caveat = null
    )
    {
        var incident = incidents.For(cause, service, entryCount);
        if (incident is null)
            return null;
        incident.Show(lines, caveat);
        surroundings.Examine(incident, entry);
        return incident;
    }

    private void LookForNearMisses(LogEntry entry)
    {
        foreach (var miss in CauseCatalogue.NearMisses)
        {
            for (var i = 0; i < miss.Signs.Count; i++)
            {
                if (miss.Signs[i].FindIn(entry) is var (line, _))
                {
                    nearMisses.TryAdd(miss.Id, new(miss.Meaning, line.Place));
                    return;
                }
            }
        }
    }

    // Reports often quote the code that guards against a crash, comments and all.
    [GeneratedRegex(
        """
            ^ [+-]? \s* (?: // | /\* | (?:import|using|va[lr]|const|throw \s new) \s | \}? \s? catch \b
                | (?:\} \s else \s)? if \s? \( | S?[lL]og \. \w+ \( )
            | ^ .{0,160} (?: [\w)] \s \+ \s " | " \s \+ \s \w | \. (?:[cC]ontains|[sS]tartsWith) \(" )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex SourceCode();
}
