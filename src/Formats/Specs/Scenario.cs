using System.Collections.ObjectModel;
using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>A spec at one level.</summary>
internal sealed record Scenario(DeviceSetup Setup, IReadOnlyList<Stage> Stages)
{
    /// <summary>Whether the first app is launched before the first stage.</summary>
    public bool Launches { get; init; } = true;

    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>The defects and rules that some interleaving must run into, by id.</summary>
    public IReadOnlyList<(string Id, Location Location)> Reports { get; init; } = [];

    /// <summary>What outside code does to each service that the spec says it of. Only explore uses it.</summary>
    public IReadOnlyDictionary<Name, Callers> Callers { get; init; } = ReadOnlyDictionary<Name, Callers>.Empty;

    /// <summary>Where each step, fault and scripted call is written. The keys are compared by identity.</summary>
    public IReadOnlyDictionary<Step, Location> Places { get; init; } = ReadOnlyDictionary<Step, Location>.Empty;

    /// <summary>What is probably a mistake, as far as reading shows.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Whether it asks for anything but that the rules hold.</summary>
    public bool HasChecks => Reports.Count > 0 || Stages.Any(stage => stage is CheckStage);

    public IReadOnlyList<Step> Preamble =>
        Launches ? [new(Op.Launch) { Package = Setup.Apps[0].Package }, Step.Settle] : [];
}
