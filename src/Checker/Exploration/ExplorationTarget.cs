using System.Collections.ObjectModel;
using ServiceLaunch.Input;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Exploration;

/// <summary>What is explored: the apps of a spec, at each of its levels.</summary>
internal sealed record ExplorationTarget(string Name, Location Location, IReadOnlyList<DeviceSetup> Levels)
{
    /// <summary>For the services that it names, all that outside code does to them.</summary>
    public IReadOnlyDictionary<Name, Callers> Callers { get; init; } = ReadOnlyDictionary<Name, Callers>.Empty;

    /// <summary>False if nobody asked for a level beyond <see cref="Platform.DefaultLevels"/>.</summary>
    public bool IsHeldToNewLevels { get; init; } = true;

    /// <summary>Those about its apps. Its steps are not used.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public static ExplorationTarget Read(string path)
    {
        var specs = SpecReader.ReadFile(path, needsSteps: false);
        if (specs.Count > 1)
            throw new InputException(specs[1].Location, "explore takes one spec, and this is a second");
        var spec = specs[0];
        return new(spec.Name, spec.Location, [.. spec.Levels.Select(level => level.Setup)])
        {
            Callers = spec.Levels[0].Callers,
            IsHeldToNewLevels = spec.IsHeldToNewLevels,
            Warnings =
            [
                .. spec
                    .Levels.SelectMany(level => level.Warnings)
                    .Where(warning =>
                        warning.Id is WarningIds.NewerTarget or WarningIds.ShortPermission or WarningIds.ManifestNote
                    )
                    .Distinct(),
            ],
        };
    }
}
