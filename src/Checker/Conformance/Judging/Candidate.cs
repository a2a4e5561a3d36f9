namespace ServiceLaunch.Conformance;

/// <summary>A device that fits all that a driver has said so far.</summary>
internal sealed record Candidate(byte[] Snapshot, DefectAssumptions DefectAssumptions);
