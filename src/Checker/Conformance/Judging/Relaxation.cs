namespace ServiceLaunch.Conformance;

/// <summary>
/// What an explanation may assume besides a schedule, and how many steps may be tried to explain one reply.
/// </summary>
internal sealed record Relaxation(bool AnyTableOrder, bool Repairs, int MaxStates)
{
    public const int DefaultMaxStates = 300_000;

    /// <summary>Enough for nearly every reply of a driver that conforms, and cheap.</summary>
    private const int QuickStates = 3000;

    /// <summary>Each is tried only once those before it have failed.</summary>
    public static Relaxation[] InOrderOfCost(int maxStates) =>
        [new(false, false, Math.Min(QuickStates, maxStates)), new(true, false, maxStates), new(true, true, maxStates)];
}
