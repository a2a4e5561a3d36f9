using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Logs;

namespace ServiceLaunch.Diagnosis;

/// <summary>One cause that a log shows.</summary>
internal sealed record CauseDiagnosis
{
    public required Cause Cause { get; init; }

    /// <summary>The classes of the services that have it. The lines and the histories are about the first.</summary>
    public required IReadOnlyList<string> Services { get; init; }

    /// <summary>Null unless the log names exactly one.</summary>
    public string? Service => Services is [var only] ? only : null;

    public required Particulars Particulars { get; init; }

    public required DeviceLevels Levels { get; init; }

    public required IReadOnlyList<LogLine> Lines { get; init; }

    /// <summary>How many entries of the log show it.</summary>
    public required long Count { get; init; }

    /// <summary>What the lines leave in doubt about the cause itself.</summary>
    public required string? Caveat { get; init; }

    /// <summary>The user named an app, and nothing shows that this is about another.</summary>
    public required bool IsOwn { get; init; }

    /// <summary>An exception shows it, and not only a line of the system.</summary>
    public required bool Threw { get; init; }

    /// <summary>Likeliest first.</summary>
    public required IReadOnlyList<WeighedHistory> Histories { get; init; }
}
