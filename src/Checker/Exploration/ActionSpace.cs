using ServiceLaunch.Runtime;

namespace ServiceLaunch.Exploration;

/// <summary>
/// What callers, the user and the kernel may do to some services. It leaves out what would only be our own misuse, such
/// as an unbind without a bind, or startForegroundService for a service that never goes foreground.
/// </summary>
internal sealed class ActionSpace
{
    public static readonly IReadOnlySet<Op> DefaultOps = new HashSet<Op>
    {
        Op.StartService,
        Op.StartForegroundService,
        Op.StopService,
        Op.BindService,
        Op.UnbindService,
        Op.StopSelf,
        Op.Kill,
        Op.Launch,
        Op.Hide,
        Op.RemoveTask,
        Op.ForceStop,
        Op.Advance,
    };

    private readonly IReadOnlySet<Op> ops;
    private readonly List<AppMoves> apps;

    /// <param name="setup">The device.</param>
    /// <param name="focus">The services that every call is tried on.</param>
    /// <param name="neighbours">Services that are only started and stopped, to keep a shared process busy.</param>
    /// <param name="ops">The ops to use, if not the default ones.</param>
    public ActionSpace(
        DeviceSetup setup,
        IReadOnlyCollection<Name> focus,
        IReadOnlyCollection<Name> neighbours,
        IReadOnlySet<Op>? ops = null
    )
    {
        this.ops = ops ?? DefaultOps;
        (Setup, Focus) = (setup, focus);
        var scripted = setup
            .ScriptedCalls.Select(call => call.Connection)
            .Concat(setup.Apps.SelectMany(app => app.Connections.Keys))
            .OfType<Name>()
            .ToHashSet();
        Interchangeable =
        [
            .. Enumerable
                .Range(1, scripted.Count + 2)
                .Select(number => (Name)$"c{number}")
                .Where(name => !scripted.Contains(name))
                .Take(2),
        ];
        List<Name> connections = [.. Interchangeable, .. setup.Apps.SelectMany(app => app.Connections.Keys).Distinct()];
        var targets = setup
            .Apps.SelectMany(app => app.Services.Select(info => (Component: app.ComponentOf(info), Info: info)))
            .Where(target => focus.Contains(target.Component) || neighbours.Contains(target.Component))
            .ToList();
        var platform = Platform.Of(setup.Api);
        Step[] Allowed(IEnumerable<Step> steps) =>
            [.. steps.Where(step => this.ops.Contains(step.Op) && platform.Has(step.Op))];
        apps =
        [
            .. setup.Apps.Select(app => new AppMoves(
                app,
                Allowed(
                    targets
                        .SelectMany(target => StartsAndStops(target.Component, target.Info))
                        .Select(step => step with { Process = app.Package })
                ),
                [
                    .. connections.Select(connection => new ConnectionMoves(
                        connection,
                        Allowed(
                            focus
                                .SelectMany(service => Binds(service, connection))
                                .Select(step => step with { Process = app.Package })
                        ),
                        Allowed([new(Op.UnbindService) { Connection = connection, Process = app.Package }])
                    )),
                ],
                Allowed([new(Op.Launch) { Package = app.Package }]),
                Allowed(new[] { Op.Hide, Op.RemoveTask }.Select(op => new Step(op) { Package = app.Package })),
                Allowed([new(Op.ForceStop) { Package = app.Package }])
            )),
        ];
    }

    public DeviceSetup Setup { get; }

    public IReadOnlyCollection<Name> Focus { get; }

    /// <summary>Connections that nothing tells apart but their names.</summary>
    public Name[] Interchangeable { get; }

    /// <summary>Whether the process that makes the calls may be killed too.</summary>
    public bool KillsCallers { get; init; } = true;

    /// <summary>Leaves out of a device's fingerprint the labels that these moves treat alike.</summary>
    public DeviceOptions WithSymmetry(DeviceOptions options) =>
        options with
        {
            Interchangeable = Interchangeable,
            StartIdsAreLabels = Setup.ScriptedCalls.All(call => call.StartId is null),
        };

    /// <summary>
    /// With <paramref name="usesSymmetry"/>, only the first free one of the interchangeable connections is bound.
    /// </summary>
    public void AddMoves(Device device, List<Step> moves, bool usesSymmetry)
    {
        foreach (var app in apps)
        {
            if (CallerOf(device, app.App) is { } caller)
                AddCalls(device, caller, app, moves, usesSymmetry);
        }

        foreach (var process in device.Processes)
        {
            if (process.Thread.Alive && ops.Contains(Op.Kill) && (KillsCallers || process.Name != process.App.Package))
                moves.Add(new(Op.Kill) { Pid = process.Pid });
            if (!ops.Contains(Op.StopSelf))
                continue;
            foreach (var instance in process.Thread.Services)
            {
                if (instance.History.HighestStartId > 0 && instance.Token.StartRequested)
                    moves.Add(
                        new(Op.StopSelf)
                        {
                            Pid = process.Pid,
                            Service = instance.Token.Name,
                            StartId = instance.History.HighestStartId,
                        }
                    );
            }
        }

        foreach (var app in apps)
        {
            moves.AddRange(device.Inspector.IsVisible(app.App.Package) ? app.WhileVisible : app.WhileHidden);
            if (device.Processes.Count > 0)
                moves.AddRange(app.WhileRunning);
        }

        // Time passes only while the device is quiet. Otherwise any callback at all could be made to miss any deadline.
        if (ops.Contains(Op.Advance) && device.NextTimer is { } ms && device.IsQuiet)
            moves.Add(device.AdvanceWithin(ms));
    }

    private static IEnumerable<Step> StartsAndStops(Name service, ServiceInfo info)
    {
        var goesForeground =
            info.ForegroundTypes != ForegroundTypes.None
            || info.Script.Calls.Values.Any(calls => calls.Any(call => call.Op == Op.StartForeground));
        Op[] ops = goesForeground
            ? [Op.StartForegroundService, Op.StartService, Op.StopService]
            : [Op.StartService, Op.StopService];
        return ops.Select(op => new Step(op) { Intent = Intent.Of(service) });
    }

    private static IEnumerable<Step> Binds(Name service, Name connection) =>
        new[] { BindFlags.AutoCreate, BindFlags.None }.Select(flags => new Step(Op.BindService)
        {
            Intent = Intent.Of(service),
            Connection = connection,
            Flags = flags,
        });

    private static ProcessRecord? CallerOf(Device device, AppInfo app)
    {
        for (var i = device.Processes.Count - 1; i >= 0; i--)
        {
            var process = device.Processes[i];
            if (process.Name == app.Package && process.Thread.Alive)
                return !process.Isolated && process.Thread.Applications.Contains(process.App) ? process : null;
        }

        return null;
    }

    private void AddCalls(Device device, ProcessRecord caller, AppMoves app, List<Step> moves, bool usesSymmetry)
    {
        foreach (var call in app.StartsAndStops)
        {
            if (call.Op != Op.StopService || device.Inspector.HasRecord(call.Intent!.Component!))
                moves.Add(call);
        }

        var hasOfferedFreeOne = false;
        for (var i = 0; i < app.Connections.Length; i++)
        {
            var (connection, isInterchangeable) = (app.Connections[i], usesSymmetry && i < Interchangeable.Length);
            if (caller.Thread.IsBound(connection.Name, caller.App))
            {
                moves.AddRange(connection.WhileBound);
            }
            else if (!isInterchangeable || !hasOfferedFreeOne)
            {
                moves.AddRange(connection.WhileFree);
                hasOfferedFreeOne = true;
            }
        }
    }

    private sealed record AppMoves(
        AppInfo App,
        Step[] StartsAndStops,
        ConnectionMoves[] Connections,
        Step[] WhileHidden,
        Step[] WhileVisible,
        Step[] WhileRunning
    );

    private sealed record ConnectionMoves(Name Name, Step[] WhileFree, Step[] WhileBound);
}
