namespace ServiceLaunch.Generator;

/// <summary>What a member does that has no code.</summary>
internal enum Behavior
{
    /// <summary>It makes the run inconclusive, and names itself.</summary>
    Gap,

    /// <summary>It does nothing and gives an empty value, which cannot change a verdict.</summary>
    Inert,

    /// <summary>The same, but a verdict may depend on it, so it gives a warning.</summary>
    Idle,
}
