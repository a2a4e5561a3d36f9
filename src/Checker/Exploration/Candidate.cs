using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>A state that a move led to, not yet known to be new.</summary>
/// <param name="Fingerprint">The device's.</param>
/// <param name="Origin">How it was reached.</param>
/// <param name="Length">How many steps led here.</param>
/// <param name="Used">As in <see cref="StateTag"/>.</param>
/// <param name="IsOpen">Its internal moves have yet to be tried.</param>
internal readonly record struct Candidate(ulong Fingerprint, StateOrigin Origin, ushort Length, byte Used, bool IsOpen);
