using ServiceLaunch.Reports;

namespace ServiceLaunch;

/// <summary>What a search with no test body has found, and covered. <see cref="ToString"/> is the report.</summary>
public sealed class ServiceSearchResult
{
    internal ServiceSearchResult(string service, int api) => (Service, Api) = (service, api);

    /// <summary>One for each cause. Those that assume nothing come first, and then the shorter.</summary>
    public IReadOnlyList<ServiceCrash> Crashes { get; internal init; } = [];

    /// <summary>Why some runs have no verdict, or were not made. With any, having no crashes proves nothing.</summary>
    public IReadOnlyList<string> Inconclusive { get; internal init; } = [];

    /// <summary>What is probably a mistake, or was assumed.</summary>
    public IReadOnlyList<TestWarning> Warnings { get; internal init; } = [];

    /// <summary>How many runs were made.</summary>
    public int Runs { get; internal init; }

    /// <summary>Each run with at most this many actions, kills and preemptions was made.</summary>
    public int Moves { get; internal init; }

    /// <summary>The API level.</summary>
    public int Api { get; }

    private string Service { get; }

    /// <inheritdoc/>
    public override string ToString()
    {
        var found = Crashes.Count switch
        {
            0 => "no crash",
            1 => "1 crash",
            var count => $"{count} crashes",
        };
        var scope =
            $"{SafeText.Count(Runs, "run")} of up to {SafeText.Count(Moves, "move")} (actions, kills and preemptions)";
        return string.Join(
            '\n',
            [
                $"{Service} at API {Api}: {found} in {scope}.",
                .. Crashes.Select(
                    (crash, i) => $"  {i + 1}. {(crash.Assumptions.Count > 0 ? "possibly: " : "")}{crash.Summary}"
                ),
                .. Inconclusive,
                .. Warnings.Select(warning => warning.ToString()),
                .. Crashes.Select(crash => $"\n{crash}"),
            ]
        );
    }
}
