namespace ServiceLaunch.Exploration;

/// <summary>A discovery whose run lacks its beginning.</summary>
/// <param name="Discovery">Its run begins at <paramref name="State"/>.</param>
/// <param name="State">The number of the state that was being expanded.</param>
/// <param name="Depth">The outside steps of the whole run.</param>
/// <param name="Length">All the steps of the whole run.</param>
/// <param name="LastCandidate">The index of the last candidate on its way, or -1.</param>
internal sealed record PendingDiscovery(Discovery Discovery, int State, int Depth, int Length, int LastCandidate);
