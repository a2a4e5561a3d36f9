namespace ServiceLaunch.Tests.Invariants;

/// <summary>
/// One named property for each rule. Each takes a generated interleaving, played to its end, and says which situations
/// enough of those must reach. Where a rule can be seen from outside, the property does not trust the runtime's audit.
/// </summary>
internal static class Invariant
{
    // The two that the project was founded on.

    public static Claim PendingServices_drains(History run) =>
        run.Keeps(Rule.PendingDrains, run.End.Pending.Count == 0)
            .Cover(50, "a service waits for its process", run.Ever(IsPending))
            .Cover(5, "a kill while it waits", run.Takes(Op.Kill, IsPending))
            .Cover(10, "a stop while it waits", run.Takes(Op.StopService, IsPending));

    /// <summary>A main thread drops a start that comes before the creation, so its messages are judged too.</summary>
    public static Claim OnCreate_precedes_onStartCommand(History run) =>
        run.Keeps(
                Rule.CreateFirst,
                run.Callbacks.All(callbacks => callbacks[0].Kind == EventKind.OnCreate)
                    && !run.Messages.Any(all =>
                        all.TakeWhile(each => each != MessageKind.CreateService).Contains(MessageKind.ServiceArgs)
                    )
                    && InTurn(run).All(pair => pair.Then != EventKind.OnCreate || pair.First == EventKind.OnDestroy)
            )
            .Cover(40, "a start is delivered", run.Has(EventKind.OnStartCommand))
            .Cover(10, "a start before the process is up", run.Takes(Op.StartService, IsPending))
            .Cover(10, "a start after a restart", run.Has(EventKind.OnStartCommand) && run.Ever(IsRestarting));

    // The order of callbacks.

    public static Claim Nothing_follows_onDestroy(History run) =>
        run.Keeps(
                Rule.DestroyLast,
                InTurn(run).All(pair => pair.First != EventKind.OnDestroy || pair.Then == EventKind.OnCreate)
            )
            .Cover(15, "an instance is destroyed", run.Has(EventKind.OnDestroy));

    public static Claim The_Application_comes_first_and_once(History run) =>
        run.Keeps(
                Rule.ApplicationFirst,
                run.Events.Where(each => each.Kind is EventKind.ApplicationCreated or EventKind.OnCreate)
                    .GroupBy(each => each.Pid, each => each.Kind)
                    .All(kinds => kinds.ToList().LastIndexOf(EventKind.ApplicationCreated) == 0)
            )
            .Cover(50, "a service is created", run.Has(EventKind.OnCreate));

    public static Claim Start_ids_rise(History run) =>
        run.Keeps(
                Rule.StartIdsRise,
                run.Instances.Select(NewStartIds).All(ids => ids.SequenceEqual(ids.Distinct().Order()))
            )
            .Cover(15, "an instance gets two starts", run.Instances.Any(each => NewStartIds(each).Count > 1));

    public static Claim OnBind_comes_once_for_each_intent(History run) =>
        run.Keeps(
                Rule.BindOnce,
                run.Instances.All(callbacks => callbacks.Count(each => each.Kind == EventKind.OnBind) <= 1)
            )
            .Cover(20, "a second client binds", run.Ever(view => view.Services.Any(each => each.Connections > 1)));

    public static Claim A_connection_connects_and_disconnects_by_turns(History run) =>
        run.Keeps(Rule.ConnectAlternates)
            .Cover(5, "a client loses its service", run.Has(EventKind.OnServiceDisconnected))
            .Cover(15, "clients are connected twice", run.Has(EventKind.OnServiceConnected, atLeast: 2));

    public static Claim An_unbound_connection_is_silent(History run) =>
        run.Keeps(Rule.SilentAfterUnbind)
            .Cover(3, "an unbind overtakes a callback", run.Takes(Op.UnbindService, Queues(MessageKind.Connected)));

    public static Claim A_dead_process_is_silent(History run) =>
        run.Keeps(
                Rule.DeadIsSilent,
                run.Events.Where(each => each.Pid != 0)
                    .GroupBy(each => each.Pid)
                    .All(events => events.SkipLast(1).All(each => each.Kind != EventKind.ProcessDied))
            )
            .Cover(
                15,
                "a kill with work queued",
                run.Takes(Op.Kill, view => view.Processes.Any(each => each.Queue.Count > 0))
            )
            .Cover(2, "a crash", run.Has(EventKind.Crash));

    // The system's tables.

    public static Claim Records_move_only_as_their_machines_permit(History run) =>
        run.Keeps(Rule.LegalTransitions)
            .Cover(5, "a restart and a bring-down", run.Ever(IsRestarting) && run.Has(EventKind.OnDestroy));

    public static Claim An_attach_leaves_nothing_pending(History run) =>
        run.Keeps(Rule.AttachDrainsPending)
            .Cover(40, "a process attaches for a service", run.Takes(Op.Run, IsPending))
            .Cover(2, "two services wait for it", run.Takes(Op.Run, view => view.Pending.Count > 1));

    public static Claim RestartingServices_drains(History run) =>
        run.Keeps(Rule.RestartingDrains, run.End.Restarting.Count == 0)
            .Cover(15, "a restart is due", run.Ever(IsRestarting))
            .Cover(1, "a stop while it is due", run.Takes(Op.StopService, IsRestarting));

    public static Claim DestroyingServices_drains(History run) =>
        run.Keeps(Rule.DestroyingDrains, run.End.Destroying.Count == 0)
            .Cover(15, "a service is being destroyed", run.Ever(IsDestroying))
            .Cover(1, "a kill meanwhile", run.Takes(Op.Kill, IsDestroying));

    public static Claim Callbacks_are_counted_up_and_down_alike(History run) =>
        run.Keeps(Rule.CallbacksBalance)
            .Cover(3, "a kill before an onStartCommand", run.Takes(Op.Kill, Queues(MessageKind.ServiceArgs)));

    // What holds in the end.

    public static Claim An_accepted_start_is_delivered(History run) =>
        run.Keeps(Rule.StartDelivered)
            .Cover(20, "a start waits for its process", run.Ever(view => IsPending(view) && IsStarted(view)));

    public static Claim A_started_service_runs(History run) =>
        run.Keeps(Rule.StartedRuns).Cover(20, "a kill while a service is started", run.Takes(Op.Kill, IsStarted));

    public static Claim A_bind_connects(History run) =>
        run.Keeps(Rule.BindConnects).Cover(30, "a binding lasts", run.End.Services.Any(each => each.Connections > 0));

    public static Claim A_service_that_nobody_needs_is_destroyed(History run) =>
        run.Keeps(Rule.UnneededDestroyed)
            .Cover(20, "a started service is stopped", run.Takes(Op.StopService, IsStarted))
            .Cover(10, "the last client unbinds", run.Has(EventKind.OnUnbind));

    public static Claim The_device_goes_quiet(History run) =>
        run.Keeps(Rule.GoesQuiet, run.WentQuiet)
            .Cover(5, "services restart twice", run.Has(EventKind.RestartScheduled, atLeast: 2));

    private static bool IsPending(DeviceView view) => view.Pending.Count > 0;

    private static bool IsRestarting(DeviceView view) => view.Restarting.Count > 0;

    private static bool IsDestroying(DeviceView view) => view.Destroying.Count > 0;

    private static bool IsStarted(DeviceView view) => view.Services.Any(service => service.Started);

    private static Func<DeviceView, bool> Queues(MessageKind kind) =>
        view => view.Processes.Any(process => process.Queue.Contains(kind));

    /// <summary>Each callback of a service, with the one that follows it in the same process.</summary>
    private static IEnumerable<(EventKind First, EventKind Then)> InTurn(History run) =>
        run.Callbacks.SelectMany(all => all.Zip(all.Skip(1), (first, then) => (first.Kind, then.Kind)));

    /// <summary>A retry or a redelivery, which has a flag, keeps its old id.</summary>
    private static List<int> NewStartIds(List<Event> callbacks) =>
        [.. callbacks.Where(each => each is { Kind: EventKind.OnStartCommand, Flags: 0 }).Select(each => each.StartId)];
}
