namespace ServiceLaunch.Exploration;

/// <summary>A state that a move led to, not yet known to be new.</summary>
internal readonly record struct Candidate(ulong Fingerprint, int Parent, int Move);
