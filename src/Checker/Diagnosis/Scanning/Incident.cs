using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis.Scanning;

/// <summary>All that a log shows of one cause for one service.</summary>
internal sealed class Incident(Cause cause, ServiceName? service)
{
    private const int MostLines = 6;

    private readonly List<LogLine> lines = [];

    public Cause Cause => cause;

    /// <summary>Null if the signs name none.</summary>
    public ServiceName? Service { get; private set; } = service;

    /// <summary>The app, which a log may name though it does not name the service.</summary>
    public string? Package { get; set; } = service?.Package;

    /// <summary>The position of its first sign among all the entries.</summary>
    public long Order { get; set; }

    /// <summary>How many entries show it.</summary>
    public long Count { get; private set; }

    /// <summary>The first few lines that show it.</summary>
    public IReadOnlyList<LogLine> Lines => lines;

    /// <summary>The entries with a sign whose surroundings are searched for clues.</summary>
    public List<LogEntry> Entries { get; } = [];

    /// <summary>The clues that were seen, by id.</summary>
    public Dictionary<string, Evidence> Clues { get; } = [];

    /// <summary>The earliest start that a sign may be about, and how long before the sign it came.</summary>
    public (LogLine Line, TimeSpan Age)? Start { get; set; }

    /// <summary>The target SDK, where one of its lines or a line about its app gives it.</summary>
    public (int Sdk, LogLine Line)? Target { get; set; }

    /// <summary>What all its signs leave in doubt.</summary>
    public string? Caveat { get; private set; }

    public bool Threw => Entries.Exists(entry => entry.IsTrace);

    /// <summary>A debug build's package often has a suffix, and a log that names no app may be about any.</summary>
    public bool MayBeOf(string app) =>
        Package is null
        || $"{Package}.".StartsWith($"{app}.", StringComparison.Ordinal)
        || $"{app}.".StartsWith($"{Package}.", StringComparison.Ordinal);

    public void Show(IEnumerable<LogLine> shown, string? caveat)
    {
        Caveat = Count++ == 0 || Caveat is not null ? caveat : null;
        Keep(shown);
    }

    /// <summary>
    /// Notes a clue, if the cause has a use for it. The evidence is made from the meaning that the cause gives it.
    /// </summary>
    public void Infer(Inference inference, Func<string, Evidence> evidence)
    {
        if (cause.Clues.FirstOrDefault(clue => clue.Id == inference.Word()) is { } clue)
            Clues.TryAdd(clue.Id, evidence(clue.Meaning));
    }

    /// <summary>Takes in an incident that has turned out to be the same.</summary>
    public void Absorb(Incident other)
    {
        (Service, Package) = (Service ?? other.Service, Package ?? other.Package);
        (Start, Target) = (Start ?? other.Start, Target ?? other.Target);
        (Order, Count) = (Math.Min(Order, other.Order), Count + other.Entries.Except(Entries).Count());
        Caveat = other.Caveat is null && other.Cause == cause ? null : Caveat;
        Keep(other.lines);
        Entries.AddRange([.. other.Entries.Except(Entries)]);
        foreach (var (id, evidence) in other.Clues.Where(_ => other.Cause == cause))
            Clues.TryAdd(id, evidence);
    }

    /// <summary>A line that only repeats an earlier sign adds nothing, but one sign may be two equal lines.</summary>
    private void Keep(IEnumerable<LogLine> shown)
    {
        if (lines.Count < MostLines)
            lines.AddRange([.. shown.Distinct().Where(line => !lines.Exists(kept => Repeats(line, kept)))]);
    }

    /// <summary>A trace has its message again after the class, and once more after "Caused by".</summary>
    private static bool Repeats(LogLine line, LogLine kept) =>
        line.Text.EndsWith(kept.Text, StringComparison.Ordinal)
        || kept.Text.EndsWith(line.Text, StringComparison.Ordinal);
}
