using ServiceLaunch.Runtime;
using static ServiceLaunch.Conformance.Circumstances;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Takes Android through a driver's requests in the plainest schedule, and notes each one's circumstances.
/// </summary>
internal sealed class OccasionReader(DeviceSetup setup)
{
    /// <summary>What a service record does not remember of its own past.</summary>
    private readonly Dictionary<Name, Circumstances> past = [];

    /// <summary>The start id that the driver gave last.</summary>
    private readonly Dictionary<Name, int> driverStartIds = [];
    private bool isUnsettled;
    private int at;

    public Device Device { get; } = Device.Boot(setup);

    public List<Occasion> Occasions { get; } = [];

    private RecordList<ServiceRecord> Records => Device.Part<ServiceTables>().Services;

    public static List<Occasion> Read(Judgement judgement)
    {
        var reader = new OccasionReader(judgement.Setup);
        foreach (var exchange in judgement.History)
            reader.Take(exchange.Step, exchange.Reply.Events);
        return reader.Occasions;
    }

    public static Circumstances ActionOf(Op op) =>
        op switch
        {
            Op.StartService => Start,
            Op.StartForegroundService => Start | Foreground,
            Op.StopService => Stop,
            Op.StopSelf => Stop | StopSelf,
            Op.BindService => Bind,
            Op.UnbindService or Op.FinishActivity => Unbind,
            Op.StartForeground or Op.StopForeground => Foreground,
            Op.RemoveTask => TaskRemoval,
            Op.ForceStop => ForceStop,
            Op.Hide => Hide,
            Op.Wait or Op.Advance => Time,
            _ => None,
        };

    public void Take(Step step, IReadOnlyList<Event> driverEvents)
    {
        var before = Records.Select(each => (each.Name, each.Declared.Process, Standing: StandingOf(each))).ToList();
        var action = ActionOf(step.Op) | If(isUnsettled, Race);
        var aimed = step.IsInternal || step.Op == Op.Settle ? [] : Aimed(step);
        var events = Device.TakeIfPossible(step);
        foreach (var (service, standing) in aimed)
        {
            var ends = before.Exists(each => each.Name == service) && !Device.Inspector.HasRecord(service!);
            Occasions.Add(new(at, service, action | standing | If(ends, Ends)));
            if (service is not null)
                past[service] = past.GetValueOrDefault(service) | Remembered(step, standing);
        }

        foreach (var death in events.Concat(driverEvents).Where(each => each.Kind == EventKind.ProcessDied))
        {
            Occasions.Add(new(at, null, Death));
            var hosted = before.Where(each => each.Process == death.Process);
            Occasions.AddRange(hosted.Select(each => new Occasion(at, each.Name, Death | each.Standing)));
        }

        foreach (var service in past.Keys.Where(service => !Device.Inspector.HasRecord(service)).ToList())
            past[service] = (past[service] & Recreated) | If(before.Exists(each => each.Name == service), Recreated);
        foreach (var started in driverEvents.Where(each => each.Kind == EventKind.OnStartCommand))
            driverStartIds[started.Service!] = started.StartId;
        isUnsettled = !Device.IsQuiet || (isUnsettled && step.Op is not (Op.Settle or Op.Wait));
        at++;
    }

    private static Circumstances If(bool holds, Circumstances circumstance) => holds ? circumstance : None;

    private static Circumstances Remembered(Step step, Circumstances standing) =>
        If(ActionOf(step.Op).HasFlag(Stop), StoppedBefore)
        | If(step.Op == Op.BindService && standing.HasFlag(Idle), BoundFirst);

    private static Circumstances TowardsIntent(ServiceRecord record, Intent intent, List<ConnectionRecord> others) =>
        If(others.Exists(each => each.Binding.Intent!.Filter == intent.Filter), SharedIntent)
        | If(record.Bindings.Any(each => each.Intent!.Filter != intent.Filter), OtherIntent)
        | If(
            record.Bindings.Any(each =>
                each.Intent!.Filter == intent.Filter && each is { Requested: true, HasBound: false }
            ),
            UnboundBefore
        );

    /// <summary>The services that a step is aimed at, or null alone, and how things stand for each.</summary>
    private List<(Name? Service, Circumstances Standing)> Aimed(Step step)
    {
        if (step.Op == Op.UnbindService)
            return [.. Records.SelectMany(record => Unbinding(record, step)).DefaultIfEmpty((null, None))];
        if (step.Intent is null && step.Service is null)
            return [(null, None)];
        var target = Device.TargetOf(step);
        var declared = Device.Part<PackageManager>().Resolve(step.Intent ?? Intent.Of(target));
        var hasDisabled = Device.Setup.Apps.Any(app => app.Services.Any(service => !service.Enabled));
        var search = If(step.Intent is { Component: null }, ByFilter | If(hasDisabled, BesideDisabled));
        if (declared is null)
            return [(target, Unresolved | search)];
        var record = Records.FirstOrDefault(each => each.Name == target);
        var standing = search | (record is null ? Idle | Traits(declared) : StandingOf(record));
        if (step.Op == Op.BindService)
            standing |= Binding(record, step);
        if (step.StartId is >= 0 and var id)
            standing |= StartIdOf(target!, id, record?.LastStartId ?? 0);
        return [(target, standing)];
    }

    private Circumstances Binding(ServiceRecord? record, Step step) =>
        If(!step.Flags.HasFlag(BindFlags.AutoCreate), Weak)
        | If(Records.Any(each => each.Connections.Any(connection => IsOf(connection, step))), SameConnection)
        | If(record?.Bindings.Any(each => DiffersInExtras(each.Intent!, step.Intent!)) == true, OtherExtras)
        | (record is null ? None : TowardsIntent(record, step.Intent!, [.. record.Connections]));

    private static bool DiffersInExtras(Intent one, Intent other) => one.Filter == other.Filter && one != other;

    private IEnumerable<(Name?, Circumstances)> Unbinding(ServiceRecord record, Step step)
    {
        var leaving = record.Connections.Where(each => IsOf(each, step)).ToList();
        var staying = record.Connections.Except(leaving).ToList();
        foreach (var connection in leaving)
        {
            // The bindings of one connection go one after the other, so each meets those that are still to go.
            var others = record.Connections.Where(each => each != connection).ToList();
            yield return (
                record.Name,
                StandingOf(record, staying)
                    | TowardsIntent(record, connection.Binding.Intent!, others)
                    | If(!connection.AutoCreate, Weak)
                    | If(leaving.Count > 1, SameConnection)
                    | If(others.Exists(each => each.AutoCreate), Held | Bound)
                    | If(others.Exists(each => !each.AutoCreate), WeakClients | Bound)
            );
        }
    }

    private static bool IsOf(ConnectionRecord connection, Step step) =>
        connection.Dispatcher.Name == step.Connection
        && (connection.Client.Pid == step.Pid || connection.Client.Name == step.Process);

    private Circumstances StartIdOf(Name service, int id, int latest)
    {
        var driverLatest = driverStartIds.GetValueOrDefault(service, -1);
        var isOtherForBoth = id != latest && id != driverLatest && driverLatest >= 0;
        return WithStartId
            | If(id != latest, OtherStartId)
            | If(isUnsettled || (driverLatest != latest && !isOtherForBoth), DoubtfulStartId);
    }

    private Circumstances Traits(InstalledService declared) =>
        If(declared.Info.NullBinder, NullBinder)
        | If(declared.Info.Rebind, Rebind)
        | past.GetValueOrDefault(declared.Component);

    private Circumstances StandingOf(ServiceRecord record, IEnumerable<ConnectionRecord>? clients = null)
    {
        List<ConnectionRecord> remaining = [.. clients ?? record.Connections];
        return Traits(record.Declared)
            | If(!record.IsNeeded || record.Delayed || Device.Part<ServiceTables>().Restarting.Contains(record), Idle)
            | If(record.StartRequested, Started)
            | If(remaining.Exists(each => each.AutoCreate), Held | Bound)
            | If(remaining.Exists(each => !each.AutoCreate), WeakClients | Bound);
    }
}
