namespace ServiceLaunch.Searching;

/// <summary>How a state was first reached.</summary>
/// <param name="Parent">The number of the state that was expanded.</param>
/// <param name="Move">The number of the move that was made there.</param>
/// <param name="Followed">How many moves came after that one, each the only internal move of its state.</param>
internal readonly record struct StateOrigin(int Parent, ushort Move, ushort Followed);
