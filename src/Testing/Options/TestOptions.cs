namespace ServiceLaunch;

/// <summary>The device that a test runs on, what fails it, and how far a search goes.</summary>
public sealed record TestOptions
{
    private const int DefaultApi = 34;

    private readonly int? api;

    /// <summary>The levels that can be simulated, oldest first.</summary>
    public static IReadOnlyList<int> ApiLevels => Platform.Levels;

    /// <summary>The API level. By default it is 34, or the app's target if that is later.</summary>
    public int Api
    {
        get => api ?? DefaultApi;
        init =>
            api = Platform.Levels.Contains(value)
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(Api),
                    value,
                    $"The levels are {string.Join(", ", Platform.Levels)}."
                );
    }

    /// <summary>In a search: how often in one run a process may be killed, at any point. By default never.</summary>
    public int Kills
    {
        get;
        init => field = AtLeast(0, value, nameof(Kills));
    }

    /// <summary>
    /// In a search: the one process that may be killed, such as ":remote" or the package. By default any may.
    /// </summary>
    public string? KillOnly { get; init; }

    /// <summary>
    /// In a search of an app with threads: how often in one run a thread may be stopped though it could go on. By
    /// default each run with one preemption is made, and those with two if they are few.
    /// </summary>
    public int? Preemptions
    {
        get;
        init => field = value is { } bound ? AtLeast(0, bound, nameof(Preemptions)) : null;
    }

    /// <summary>In a search: a pass with any <see cref="CheckSummary.Warnings"/> is a failure.</summary>
    public bool FailOnWarnings { get; init; }

    /// <summary>Crashes and ANRs fail nothing, so that a test can look at what follows them.</summary>
    public bool AllowCrashes { get; init; }

    /// <summary>Android's own defects fail the test too.</summary>
    public bool Strict { get; init; }

    /// <summary>A search that needs more runs than this is inconclusive. By default 100,000.</summary>
    public int MaxRuns
    {
        get;
        init => field = AtLeast(1, value, nameof(MaxRuns));
    } = 100_000;

    /// <summary>
    /// A run of a search, or one call by hand, that needs more steps than this is inconclusive. By default 10,000.
    /// </summary>
    public int MaxSteps
    {
        get;
        init => field = AtLeast(1, value, nameof(MaxSteps));
    } = 10_000;

    /// <summary>These options with the level settled, for an app with that target.</summary>
    internal TestOptions For(int? targetSdk) =>
        api is null && targetSdk > DefaultApi
            ? this with
            {
                Api = Platform.Levels.Last(level => level <= targetSdk),
            }
            : this;

    private static int AtLeast(int least, int value, string name)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, least, name);
        return value;
    }
}
