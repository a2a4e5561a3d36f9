namespace ServiceLaunch.Diagnosis;

/// <summary>What the evidence says of a history, from the most in its favour to the least.</summary>
internal enum Standing
{
    /// <summary>The evidence leaves no other.</summary>
    Shown,

    /// <summary>Some evidence points to it.</summary>
    Likely,
    Possible,
    RuledOut,
}
