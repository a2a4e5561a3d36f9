namespace ServiceLaunch.Exploration;

/// <summary>The moves to try from the states of a block.</summary>
internal enum Expansion
{
    Internal,

    /// <summary>Internal moves when no outside step is left, so that some of their orders need not be tried.</summary>
    LastInternal,
    Outside,
}
