using System.Collections.ObjectModel;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Exploration;

/// <summary>One search, and the services that it stands for.</summary>
/// <param name="Setup">The device.</param>
/// <param name="Focus">The services that every call is tried on.</param>
/// <param name="Neighbours">Services that are only started and stopped, to keep a shared process busy.</param>
/// <param name="StandsFor">Those in focus, and all that are declared alike.</param>
internal sealed record SearchPlan(
    DeviceSetup Setup,
    IReadOnlyList<Name> Focus,
    IReadOnlyList<Name> Neighbours,
    IReadOnlyList<Name> StandsFor
)
{
    private const int MostSearchedTogether = 3;

    /// <summary>For the services that it names, the only calls to try.</summary>
    public IReadOnlyDictionary<Name, Callers> Callers { get; init; } = ReadOnlyDictionary<Name, Callers>.Empty;

    public string Title => Focus[0].SimpleName;

    /// <summary>All but the setup that the outcome depends on.</summary>
    public string Question =>
        string.Join(
            ' ',
            Focus
                .Append("+")
                .Concat(Neighbours)
                .Select(name => $"{name}={(Callers.TryGetValue(name!, out var only) ? only : null)}")
        );

    /// <summary>A few services are searched together, and more one by one.</summary>
    public static List<SearchPlan> For(DeviceSetup setup, IReadOnlyDictionary<Name, Callers> callers)
    {
        var services = Targets(setup, callers, _ => true);
        var areFew =
            services.Count is > 0 and <= MostSearchedTogether
            && services.DistinctBy(service => service.Info.Process).Count() < MostSearchedTogether;
        return areFew ? [Plan(setup, callers, services, [], services)] : OneByOne(setup, callers, _ => true);
    }

    /// <summary>
    /// Each service is searched with one that shares its process, and services that differ only in their names are
    /// searched once.
    /// </summary>
    public static List<SearchPlan> OneByOne(
        DeviceSetup setup,
        IReadOnlyDictionary<Name, Callers> callers,
        Func<ServiceInfo, bool> isSearched
    )
    {
        var services = Targets(setup, callers, isSearched);
        return
        [
            .. services
                .Select(service =>
                    (
                        Service: service,
                        Neighbour: services.Find(other => other != service && other.SharesProcessWith(service))
                    )
                )
                .GroupBy(pair =>
                    (
                        pair.Service.App.Package,
                        pair.Service.Essence,
                        pair.Service.Callers,
                        HasNeighbour: pair.Neighbour is not null
                    )
                )
                .Select(alike =>
                    Plan(
                        setup,
                        callers,
                        [alike.First().Service],
                        alike.First().Neighbour is { } neighbour ? [neighbour] : [],
                        alike.Select(pair => pair.Service)
                    )
                ),
        ];
    }

    private static List<Target> Targets(
        DeviceSetup setup,
        IReadOnlyDictionary<Name, Callers> callers,
        Func<ServiceInfo, bool> isSearched
    ) =>
        [
            .. setup.Apps.SelectMany(app =>
                app.Services.Where(info => info.Enabled && isSearched(info))
                    .Select(info => new Target(
                        app,
                        info,
                        callers.TryGetValue(app.ComponentOf(info), out var only) ? only : null
                    ))
            ),
        ];

    private static SearchPlan Plan(
        DeviceSetup setup,
        IReadOnlyDictionary<Name, Callers> callers,
        List<Target> focus,
        List<Target> neighbours,
        IEnumerable<Target> standsFor
    )
    {
        // A script may call any service. Otherwise the rest are left out, which keeps each run that is reported short.
        if (setup.ScriptedCalls.All(call => call.Intent is null) && setup.Unstartable.Count == 0)
        {
            var kept = focus.Concat(neighbours).Select(target => target.Info).ToHashSet();
            setup = setup with
            {
                Apps = [.. setup.Apps.Select(app => app with { Services = [.. app.Services.Where(kept.Contains)] })],
            };
        }

        static List<Name> Names(IEnumerable<Target> targets) =>
            [.. targets.Select(target => target.App.ComponentOf(target.Info))];
        return new(setup, Names(focus), Names(neighbours), Names(standsFor)) { Callers = callers };
    }

    private sealed record Target(AppInfo App, ServiceInfo Info, Callers? Callers)
    {
        /// <summary>The service without what cannot matter to calls from its own app by component.</summary>
        public ServiceInfo Essence =>
            Info with
            {
                ClassName = "",
                Process = Info.Process == App.Process ? App.Process : "",
                Exported = false,
                Permission = null,
                Actions = Array.Empty<string>(),
            };

        public bool SharesProcessWith(Target other) =>
            App.Uid == other.App.Uid && Info.Process == other.Info.Process && !Info.Isolated && !other.Info.Isolated;
    }
}
