namespace ServiceLaunch.Conformance;

/// <summary>A device part of the way through a <see cref="ReplyConstraint"/>.</summary>
/// <param name="Candidate">The device.</param>
/// <param name="Position">How many events of each lane it has explained.</param>
/// <param name="Passed">How many requests lie behind it.</param>
/// <param name="EndTime">What its clock must show at the end.</param>
internal sealed record SearchPoint(Candidate Candidate, int[] Position, int Passed, long EndTime);
