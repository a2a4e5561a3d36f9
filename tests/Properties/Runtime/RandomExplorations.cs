using ServiceLaunch.Exploration;

namespace ServiceLaunch.Tests.Runtime;

/// <summary>Makes something small enough to search out of a random device.</summary>
internal static class RandomExplorations
{
    private static readonly HashSet<Op> BindsAndDeaths = [Op.BindService, Op.UnbindService, Op.Kill, Op.ForceStop];

    /// <summary>Every call on the first service, with the second as its neighbour.</summary>
    public static ActionSpace Over(DeviceSetup setup) => new(setup, Names(setup, ..1), Names(setup, 1..2));

    /// <summary>Few kinds of step, so that a search gets deep into what happens to connections.</summary>
    public static ActionSpace OverConnections(DeviceSetup setup) => new(setup, Names(setup, ..1), [], BindsAndDeaths);

    /// <summary>Every call on the first service and on a copy of it.</summary>
    public static ActionSpace OverTwins(DeviceSetup setup)
    {
        var app = setup.Apps[0];
        var twin = app.Services[0] with { ClassName = $"{app.Services[0].ClassName}Twin" };
        app = app with { Services = [app.Services[0], twin, .. app.Services.Skip(1)] };
        setup = setup with { Apps = [app, .. setup.Apps.Skip(1)] };
        return new(setup, Names(setup, ..2), []);
    }

    private static Name[] Names(DeviceSetup setup, Range services) =>
        [.. setup.Apps[0].Services.Take(services).Select(setup.Apps[0].ComponentOf)];
}
