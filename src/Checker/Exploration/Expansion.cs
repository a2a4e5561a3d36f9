namespace ServiceLaunch.Exploration;

/// <summary>What to do with the states of a block.</summary>
/// <param name="Depth">The outside steps of the states that it will reach.</param>
/// <param name="IsOutside">Try the outside moves, and not the scheduler's.</param>
/// <param name="IsLast">No outside step will follow, so a state whose internal moves are done need not be kept.</param>
internal readonly record struct Expansion(int Depth, bool IsOutside, bool IsLast);
