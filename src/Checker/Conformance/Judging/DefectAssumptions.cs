namespace ServiceLaunch.Conformance;

/// <summary>
/// The defects that an explanation takes to be repaired, and those that it takes to be there, as bits. A driver cannot
/// have it both ways.
/// </summary>
internal readonly record struct DefectAssumptions(long Repaired, long Kept);
