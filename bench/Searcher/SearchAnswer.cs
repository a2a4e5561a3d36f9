using ServiceLaunch.Exploration;

namespace ServiceLaunch.Bench;

/// <summary>How a <see cref="SearchJob"/> came out. Each finding has the number of its outside steps.</summary>
internal sealed record SearchAnswer(
    SearchEnd End,
    long States,
    long Steps,
    long VisitedBytes,
    Dictionary<string, int> Findings,
    string Traces
);
