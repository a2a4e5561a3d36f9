namespace ServiceLaunch.Model;

/// <summary>
/// One API level, as the differences that it makes. Nothing else compares levels. The facts are in the other parts of
/// this class, and the comment of each is its entry on the page of levels: what it means, Android's method, and the
/// specs that show it.
/// </summary>
internal sealed partial class Platform
{
    public static readonly IReadOnlyList<int> Levels = [.. Enumerable.Range(23, 14)];

    /// <summary>The levels to which a spec or a driver is held if it names none of the others.</summary>
    public static readonly IReadOnlyList<int> DefaultLevels = [23, 25, 28, 34];

    public static readonly IReadOnlyList<Platform> All = [.. Levels.Select(api => new Platform(api))];

    /// <summary>Bit n is set once an answer has depended on whether the level is n or later.</summary>
    private long thresholdsRead;

    private readonly int api;

    private Platform(int api) => this.api = api;

    /// <summary>The number itself. Once it has been read, no other level agrees with this one.</summary>
    public int Api => Quote(api);

    public static Platform Of(int api) => All.First(platform => platform.api == api);

    /// <summary>
    /// A copy of its own, so that <see cref="AgreesWith"/> speaks of one search. Threads may share it.
    /// </summary>
    public static Platform Watched(int api) => new(Of(api).api);

    /// <summary>Whether another level would have given the same answer to all that this one was asked.</summary>
    public bool AgreesWith(int otherApi)
    {
        var (lower, higher) = (Math.Min(api, otherApi), Math.Max(api, otherApi));
        var thresholdsBetween = (2L << higher) - (2L << lower);
        return (Volatile.Read(ref thresholdsRead) & thresholdsBetween) == 0;
    }

    /// <summary>
    /// Whether an app is held to a rule of <see cref="TargetSdk"/>. An app's target is often the device's level, so
    /// this counts as a question about the level too.
    /// </summary>
    public bool Applies(int rule, int targetSdk)
    {
        Note(rule);
        return targetSdk >= rule;
    }

    /// <summary>A level or a target that is to be shown in a message, which no other level would then share.</summary>
    public int Quote(int number)
    {
        if (thresholdsRead != -1)
            Interlocked.Exchange(ref thresholdsRead, -1);
        return number;
    }

    /// <summary>Whether an app at this level has the op.</summary>
    public bool Has(Op op) => op != Op.StartForegroundService || HasStartForegroundService;

    /// <summary>Whether the event can happen at this level.</summary>
    public bool Has(EventKind kind) =>
        kind switch
        {
            EventKind.OnBindingDied => ReportsBindingDied,
            EventKind.OnNullBinding => ReportsNullBinding,
            EventKind.OnTimeout => HasForegroundTypes,
            _ => true,
        };

    public Name ProcessOf(ServiceInfo service) =>
        service.Isolated && IsolatedProcessNamedAfterClass ? $"{service.Process}:{service.ClassName}" : service.Process;

    public override string ToString() => $"API {api}";

    private bool Since(int level)
    {
        Note(level);
        return api >= level;
    }

    private bool Before(int level) => !Since(level);

    private void Note(int level)
    {
        if ((thresholdsRead & (1L << level)) == 0)
            Interlocked.Or(ref thresholdsRead, 1L << level);
    }
}
