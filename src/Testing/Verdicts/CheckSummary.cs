namespace ServiceLaunch;

/// <summary>What a search that passed has covered.</summary>
public sealed class CheckSummary
{
    internal CheckSummary(int runs, IReadOnlyList<string> platformDefects) =>
        (Runs, PlatformDefects) = (runs, platformDefects);

    /// <summary>How many runs there are.</summary>
    public int Runs { get; }

    /// <summary>
    /// The ids of Android's own defects that some run met. <see cref="TestOptions.Strict"/> shows such a run.
    /// </summary>
    public IReadOnlyList<string> PlatformDefects { get; }
}
