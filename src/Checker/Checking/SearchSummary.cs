using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Checking;

/// <summary>What the search of a spec at one level gave, before the other levels have their say.</summary>
/// <param name="Result">It has the warnings that this level can tell by itself.</param>
/// <param name="Idle">The parts that never came into play, or null if the search did not get to the end.</param>
internal sealed record SearchSummary(Result Result, Suspicions? Idle);
