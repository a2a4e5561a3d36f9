namespace ServiceLaunch.Exploration;

/// <summary>One search, and the services that it stands for.</summary>
internal sealed record SearchPlan(ActionSpace ActionSpace, IReadOnlyList<Name> StandsFor)
{
    private const int MostSearchedTogether = 3;

    /// <summary>
    /// A few services are searched together. In a larger app each is searched with one that shares its process, and
    /// services that differ only in their names are searched once.
    /// </summary>
    public static List<SearchPlan> For(DeviceSetup setup, Func<ServiceInfo, bool> isSearched)
    {
        var services = setup
            .Apps.SelectMany(app =>
                app.Services.Where(info => info.Enabled && isSearched(info)).Select(info => new Target(app, info))
            )
            .ToList();
        if (
            services.Count is > 0 and <= MostSearchedTogether
            && services.DistinctBy(service => service.Info.Process).Count() < MostSearchedTogether
        )
            return [Plan(setup, services, [], services)];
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
                    (pair.Service.App.Package, pair.Service.Essence, HasNeighbour: pair.Neighbour is not null)
                )
                .Select(alike =>
                    Plan(
                        setup,
                        [alike.First().Service],
                        alike.First().Neighbour is { } neighbour ? [neighbour] : [],
                        alike.Select(pair => pair.Service)
                    )
                ),
        ];
    }

    private static SearchPlan Plan(
        DeviceSetup setup,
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
        return new(new ActionSpace(setup, Names(focus), Names(neighbours)), Names(standsFor));
    }

    private sealed record Target(AppInfo App, ServiceInfo Info)
    {
        /// <summary>The service without what cannot matter to calls from its own app by component.</summary>
        public ServiceInfo Essence =>
            Info with
            {
                ClassName = "",
                Process = Info.Process == App.Package ? App.Package : "",
                Exported = false,
                Permission = null,
                Actions = Array.Empty<string>(),
            };

        public bool SharesProcessWith(Target other) =>
            App.Uid == other.App.Uid && Info.Process == other.Info.Process && !Info.Isolated && !other.Info.Isolated;
    }
}
