using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>A scenario spec, read once for each of its levels.</summary>
internal sealed record Spec(string Name, string Topic, Location Location, IReadOnlyList<Scenario> Levels)
{
    public string? About { get; init; }

    public string? Source { get; init; }
}

/// <summary>A spec at one level.</summary>
internal sealed record Scenario(DeviceSetup Setup, IReadOnlyList<Stage> Stages)
{
    /// <summary>Whether the first app is launched before the first stage.</summary>
    public bool Launches { get; init; } = true;

    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>The defects and rules that some interleaving must run into, by id.</summary>
    public IReadOnlyList<(string Id, Location Location)> Reports { get; init; } = [];

    public IReadOnlyList<Step> Preamble => Launches ? [new(Op.Launch) { Package = Setup.Apps[0].Package }, Step.Settle] : [];
}

/// <summary>A step that may strike at any point, up to so many times.</summary>
internal sealed record Fault(Step Step, int Times);

/// <summary>An entry of a spec's steps.</summary>
internal abstract record Stage(Location Location);

/// <summary>A step of the protocol. It waits until it is possible; if it never is, that fails the spec unless the step is optional.</summary>
internal sealed record StepStage(Location Location, Step Step, bool IsOptional = false) : Stage(Location);

/// <summary>From here on the main thread of each process with this name does not run, or runs again.</summary>
internal sealed record StallStage(Location Location, Name Process, bool Stalls) : Stage(Location);

/// <summary>Lists of steps that are taken side by side, each in its own order.</summary>
internal sealed record ParallelStage(Location Location, IReadOnlyList<IReadOnlyList<StepStage>> Branches) : Stage(Location);

/// <summary>Settles, then looks at what happened since the check before.</summary>
internal sealed record CheckStage(Location Location) : Stage(Location)
{
    public IReadOnlyList<Pattern> Expect { get; init; } = [];

    public IReadOnlyList<Pattern> Sometimes { get; init; } = [];

    public IReadOnlyList<Pattern> Never { get; init; } = [];

    public IReadOnlyList<(Pattern Pattern, int Times)> Counts { get; init; } = [];

    /// <summary>Methods that are entered in this order.</summary>
    public IReadOnlyList<Node> Calls { get; init; } = [];

    public IReadOnlyList<StateCheck> State { get; init; } = [];
}

/// <summary>A list in the device's state that must hold just these names, in any order.</summary>
internal sealed record StateCheck(Location Location, string Key, IReadOnlyList<Name> Expected)
{
    public const string Processes = "processes";

    public static readonly IReadOnlyDictionary<string, Func<DeviceView, IEnumerable<Name>>> Lists = new Dictionary<string, Func<DeviceView, IEnumerable<Name>>>
    {
        ["pending"] = state => state.Pending,
        ["restarting"] = state => state.Restarting,
        ["destroying"] = state => state.Destroying,
        ["listed"] = Services(_ => true),
        ["running"] = Services(service => service.State == ServiceState.Running),
        ["started"] = Services(service => service.Started),
        ["foreground"] = Services(service => service.Foreground),
        ["delayed"] = Services(service => service.Delayed),
        [Processes] = state => state.Processes.Select(process => process.Process),
    };

    /// <summary>What is wrong, or null if the check holds.</summary>
    public string? Complaint(DeviceView state)
    {
        var (actual, expected) = (Lists[Key](state).ToList(), Expected);
        return Sorted(actual).SequenceEqual(Sorted(expected)) ? null : $"expected {Key} to be {Show(expected)}, but it is {Show(actual)}";
    }

    private static Func<DeviceView, IEnumerable<Name>> Services(Func<ServiceView, bool> test) => state => state.Services.Where(test).Select(service => service.Service);

    private static IEnumerable<int> Sorted(IEnumerable<Name> names) => names.Select(name => name.Id).Order();

    private string Show(IEnumerable<Name> names) => $"[{string.Join(", ", names.Select(name => Key == Processes ? name.Text : name.SimpleName))}]";
}
