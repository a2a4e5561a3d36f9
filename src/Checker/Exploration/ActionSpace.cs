using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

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
        Op.Broadcast,
    };

    /// <summary>Each multiplies the states, so it is tried only on request.</summary>
    public static readonly IReadOnlyList<Op> OptionalOps = [Op.Update, Op.Swipe, Op.Restrict, Op.ScreenOff, Op.Memory];

    private static readonly Step[] Kills = Scheduler.Premade(Op.Kill);

    private readonly IReadOnlyDictionary<Name, Callers>? callers;
    private readonly AppMoves[] apps;
    private readonly Step[] optional;
    private readonly bool kills;
    private readonly bool stopsSelf;
    private readonly bool advances;

    /// <param name="setup">The device.</param>
    /// <param name="focus">The services that every call is tried on.</param>
    /// <param name="neighbours">Services that are only started and stopped, to keep a shared process busy.</param>
    /// <param name="ops">The ops to use, if not the default ones.</param>
    /// <param name="platform">The level, if the search watches what it is asked.</param>
    /// <param name="callers">For the services that it names, the only calls to try.</param>
    public ActionSpace(
        DeviceSetup setup,
        IReadOnlyCollection<Name> focus,
        IReadOnlyCollection<Name> neighbours,
        IReadOnlySet<Op>? ops = null,
        Platform? platform = null,
        IReadOnlyDictionary<Name, Callers>? callers = null
    )
    {
        (Setup, Focus, Neighbours, this.callers) = (setup, focus, neighbours, callers);
        (ops, platform) = (ops ?? DefaultOps, platform ?? Platform.Of(setup.Api));
        (kills, stopsSelf, advances) = (ops.Contains(Op.Kill), ops.Contains(Op.StopSelf), ops.Contains(Op.Advance));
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
        bool IsOffered(Op op) => ops.Contains(op) && platform.Has(op);
        apps = [.. setup.Apps.Select(app => new AppMoves(app, this, IsOffered, callers))];
        optional = [.. OptionalOps.Where(IsOffered).SelectMany(OptionalSteps)];
    }

    public DeviceSetup Setup { get; }

    public IReadOnlyCollection<Name> Focus { get; }

    public IReadOnlyCollection<Name> Neighbours { get; }

    /// <summary>Connections that nothing tells apart but their names.</summary>
    public Name[] Interchangeable { get; }

    /// <summary>Whether the process that makes the calls may be killed too.</summary>
    public bool KillsCallers { get; init; } = true;

    /// <summary>Whether two services that are declared alike get the same calls.</summary>
    public bool TreatsAlike(Name one, Name other) =>
        callers is null
        || callers.GetValueOrDefault(one, AppMoves.AnyCaller) == callers.GetValueOrDefault(other, AppMoves.AnyCaller);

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
            AddMovesOf(process, moves);
        foreach (var app in apps)
        {
            moves.AddRange(device.Inspector.IsVisible(app.App.Package) ? app.WhileVisible : app.WhileHidden);
            if (device.Processes.Count > 0)
                moves.AddRange(app.WhileRunning);
            moves.AddRange(app.Broadcasts);
        }

        foreach (var step in optional)
        {
            if (device.Refusal(step) is null)
                moves.Add(step);
        }

        // Time passes only while the device is quiet. Otherwise any callback at all could be made to miss any deadline.
        if (advances && device.NextTimer is { } ms && device.IsQuiet)
            moves.Add(device.AdvanceWithin(ms));
    }

    private static ProcessRecord? CallerOf(Device device, AppInfo app)
    {
        for (var i = device.Processes.Count - 1; i >= 0; i--)
        {
            var process = device.Processes[i];
            if (process.Name == app.Process && process.Thread.Alive)
                return !process.Isolated && process.Thread.Applications.Contains(process.App) ? process : null;
        }

        return null;
    }

    private IEnumerable<Step> OptionalSteps(Op op) =>
        op switch
        {
            Op.ScreenOff => [new(Op.ScreenOff), new(Op.ScreenOn)],
            Op.Memory => Enum.GetValues<MemoryPressure>().Select(pressure => new Step(op) { Memory = pressure }),
            _ => Setup.Apps.Select(app => new Step(op) { Package = app.Package }),
        };

    private void AddMovesOf(ProcessRecord process, List<Step> moves)
    {
        if (kills && process.Thread.Alive && (KillsCallers || process.Name != process.App.Info.Process))
            moves.Add(process.Pid < Kills.Length ? Kills[process.Pid] : Kills[0] with { Pid = process.Pid });
        if (!stopsSelf)
            return;
        foreach (var instance in process.Thread.Services)
        {
            if (instance.History.HighestStartId is > 0 and var startId && instance.Token.StartRequested)
                moves.Add(
                    new(Op.StopSelf)
                    {
                        Pid = process.Pid,
                        Service = instance.Token.Name,
                        StartId = startId,
                    }
                );
        }
    }

    private void AddCalls(Device device, ProcessRecord caller, AppMoves app, List<Step> moves, bool usesSymmetry)
    {
        foreach (var call in device.Inspector.IsVisible(app.App.Package) ? app.StartsAndStops : app.CallsWhileHidden)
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
}
