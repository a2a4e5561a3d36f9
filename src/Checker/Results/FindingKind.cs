namespace ServiceLaunch.Results;

/// <summary>In the order that they are reported: what the app's author can fix comes first.</summary>
internal enum FindingKind
{
    /// <summary>A check in a spec, or an assertion in a test, does not hold.</summary>
    Expectation,

    /// <summary>Another implementation did what Android cannot.</summary>
    Deviation,
    Crash,
    Anr,

    /// <summary>Something about an app that its author should know, such as a service that any app can stop.</summary>
    Exposure,
    Rule,
    Defect,

    /// <summary>Another implementation does the right thing where Android has a defect.</summary>
    Repair,
}
