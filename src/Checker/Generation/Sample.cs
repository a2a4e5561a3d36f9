namespace ServiceLaunch.Generation;

/// <summary>
/// Apps, and steps from the reset on. A step that is not possible when its turn comes is passed over, so any part of a
/// sample is a sample.
/// </summary>
internal sealed record Sample(DeviceSetup Setup, IReadOnlyList<Step> Steps);
