namespace ServiceLaunch.Checking;

/// <summary>
/// A way on from a state: a step for the device, or none if only the spec moves, and the progress after it.
/// </summary>
internal readonly record struct SpecMove(Step? Step, SpecProgress SpecProgress);
