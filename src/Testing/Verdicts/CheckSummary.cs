using ServiceLaunch.Reports;

namespace ServiceLaunch;

/// <summary>What a search that passed has covered. <see cref="ToString"/> says it in words.</summary>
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

    /// <summary>
    /// Each run with at most this many preemptions was made. Null if the app's threads leave no run with more.
    /// </summary>
    public int? Preemptions { get; internal init; }

    /// <summary>What is probably a mistake, or was assumed, in any run.</summary>
    public IReadOnlyList<TestWarning> Warnings { get; internal init; } = [];

    /// <summary>The verdict with its bound, and a line for each warning.</summary>
    public override string ToString()
    {
        var bound = Preemptions is { } most ? $", each with at most {SafeText.Count(most, "preemption")}" : "";
        return string.Join('\n', [$"Passed in {SafeText.Count(Runs, "run")}{bound}.", .. Warnings]);
    }
}
