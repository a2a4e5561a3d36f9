namespace ServiceLaunch.Specs;

/// <summary>A step that may strike at any point, up to so many times.</summary>
internal sealed record Fault(Step Step, int Times);
