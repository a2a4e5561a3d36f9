using ServiceLaunch.Exploration;

namespace ServiceLaunch.Bench;

internal sealed record SearchAnswer(
    SearchEnd End,
    long States,
    long Steps,
    long VisitedBytes,
    string[] Findings,
    string Traces
);
