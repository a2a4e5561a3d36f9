namespace ServiceLaunch.Searching;

/// <summary>What a frontier keeps beside a snapshot.</summary>
/// <param name="Number">The state's place in the <see cref="StateTree"/>.</param>
/// <param name="Length">How many steps led here.</param>
/// <param name="Used">A bit for each of the alike services that a step on the way here has named.</param>
internal readonly record struct StateTag(int Number, ushort Length, byte Used);
