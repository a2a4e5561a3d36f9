namespace ServiceLaunch.Conformance;

/// <summary>A device that fits all that a driver has said so far.</summary>
internal sealed record Candidate(byte[] Snapshot, DefectAssumptions DefectAssumptions)
{
    public static List<Candidate> FewestRepairsFirst(IEnumerable<Candidate> candidates) =>
        [.. candidates.OrderBy(candidate => Defect.In(candidate.DefectAssumptions.Repaired).Count())];
}
