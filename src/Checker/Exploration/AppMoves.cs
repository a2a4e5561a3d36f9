using ServiceLaunch.Specs;

namespace ServiceLaunch.Exploration;

/// <summary>The outside steps that concern one app, made once and sorted by when they can be taken.</summary>
internal sealed class AppMoves
{
    public const Callers AnyCaller =
        Callers.StartService
        | Callers.StartForegroundService
        | Callers.StopService
        | Callers.BindService
        | Callers.Background;

    private readonly Func<Op, bool> isOffered;
    private readonly IReadOnlyDictionary<Name, Callers>? callers;

    /// <param name="app">The app that makes the calls.</param>
    /// <param name="space">The services that they go to.</param>
    /// <param name="isOffered">Whether an op is wanted, and the level has it.</param>
    /// <param name="callers">For the services that it names, the only calls to make.</param>
    public AppMoves(
        AppInfo app,
        ActionSpace space,
        Func<Op, bool> isOffered,
        IReadOnlyDictionary<Name, Callers>? callers
    )
    {
        (App, this.isOffered, this.callers) = (app, isOffered, callers);
        var services = space.Setup.Apps.SelectMany(owner =>
            owner.Services.Select(info => (Name: owner.ComponentOf(info), Info: info))
        );
        StartsAndStops = Calls(
            services
                .Where(each => space.Focus.Contains(each.Name) || space.Neighbours.Contains(each.Name))
                .SelectMany(each => StartsAndStopsOf(each.Name, each.Info))
        );
        CallsWhileHidden = Array.FindAll(StartsAndStops, call =>
            call.Op == Op.StopService || CallersOf(call.Intent!.Component!).HasFlag(Callers.Background)
        );
        var connections = space.Interchangeable.Concat(
            space.Setup.Apps.SelectMany(each => each.Connections.Keys).Distinct()
        );
        Connections =
        [
            .. connections.Select(connection => new ConnectionMoves(
                connection,
                Calls(space.Focus.SelectMany(service => Binds(service, connection))),
                Calls([new(Op.UnbindService) { Connection = connection }])
            )),
        ];
        WhileHidden = OnPackage(Op.Launch);
        WhileVisible = OnPackage(Op.Hide, Op.RemoveTask);
        WhileRunning = OnPackage(Op.ForceStop);
        Broadcasts = Offered(app.Receivers.SelectMany(receiver => Exploration.Broadcasts.To(app, receiver)));
    }

    public AppInfo App { get; }

    public Step[] StartsAndStops { get; }

    /// <summary>Those of <see cref="StartsAndStops"/> that the app also makes while it is not visible.</summary>
    public Step[] CallsWhileHidden { get; }

    public ConnectionMoves[] Connections { get; }

    public Step[] WhileHidden { get; }

    public Step[] WhileVisible { get; }

    public Step[] WhileRunning { get; }

    public Step[] Broadcasts { get; }

    private Callers CallersOf(Name service) => callers?.GetValueOrDefault(service, AnyCaller) ?? AnyCaller;

    /// <summary>A foreground start of a service that never goes foreground would only be our own misuse.</summary>
    private IEnumerable<Step> StartsAndStopsOf(Name service, ServiceInfo info)
    {
        var only = CallersOf(service);
        var goesForeground =
            only != AnyCaller
            || info.ForegroundTypes != ForegroundTypes.None
            || info.Script.Calls.Values.Any(calls => calls.Any(call => call.Op == Op.StartForeground));
        var startsInForeground = goesForeground && only.HasFlag(Callers.StartForegroundService);

        // Where a level lacks startForegroundService, an app calls startService in its place.
        (Op Op, bool IsMade)[] calls =
        [
            (Op.StartForegroundService, startsInForeground),
            (
                Op.StartService,
                only.HasFlag(Callers.StartService) || (startsInForeground && !isOffered(Op.StartForegroundService))
            ),
            (Op.StopService, only.HasFlag(Callers.StopService)),
        ];
        return calls.Where(call => call.IsMade).Select(call => new Step(call.Op) { Intent = Intent.Of(service) });
    }

    private IEnumerable<Step> Binds(Name service, Name connection) =>
        new[] { BindFlags.AutoCreate, BindFlags.None }
            .Where(_ => CallersOf(service).HasFlag(Callers.BindService))
            .Select(flags => new Step(Op.BindService)
            {
                Intent = Intent.Of(service),
                Connection = connection,
                Flags = flags,
            });

    private Step[] Calls(IEnumerable<Step> calls) => Offered(calls.Select(call => call with { Process = App.Process }));

    private Step[] OnPackage(params Op[] ops) => Offered(ops.Select(op => new Step(op) { Package = App.Package }));

    private Step[] Offered(IEnumerable<Step> steps) => [.. steps.Where(step => isOffered(step.Op))];

    /// <summary>What can be done with one connection.</summary>
    public sealed record ConnectionMoves(Name Name, Step[] WhileFree, Step[] WhileBound);
}
