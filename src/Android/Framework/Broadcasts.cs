using ServiceLaunch.Model;
using Intent = Android.Content.Intent;

namespace ServiceLaunch.StandIn;

/// <summary>
/// The broadcasts of a device. Those for a receiver in the manifest go through the model. One that code has registered
/// can wake no process and grants nothing, so it only gets a message.
/// </summary>
internal sealed class Broadcasts(Simulation simulation)
{
    private readonly List<Registration> registered = [];

    public static Broadcasts Of(Simulation simulation) =>
        simulation.Locals.Find<Broadcasts>() ?? simulation.Locals.Set(new Broadcasts(simulation));

    public void Register(
        Context context,
        BroadcastReceiver receiver,
        IntentFilter filter,
        Handler? scheduler,
        ReceiverFlags flags
    )
    {
        if (context is ReceiverRestrictedContext)
            throw new ReceiverCallNotAllowedException(
                "BroadcastReceiver components are not allowed to register to receive intents"
            );

        // ActivityManagerService.registerReceiverWithFeature. Only the system may send the broadcasts that are exempt.
        var isOfSystem = filter.Actions.TrueForAll(action =>
            action?.StartsWith("android.", StringComparison.Ordinal) == true
        );
        if (
            !isOfSystem
            && (flags & (ReceiverFlags.Exported | ReceiverFlags.NotExported)) == 0
            && simulation.Enforces(BuildVersionCodes.UpsideDownCake)
        )
            throw new Java.Lang.SecurityException(
                $"{simulation.App.Package}: One of RECEIVER_EXPORTED or RECEIVER_NOT_EXPORTED should be "
                    + "specified when a receiver isn't being registered exclusively for system broadcasts"
            );
        registered.Add(new(context, receiver, filter, scheduler ?? new(context.MainLooper!)));
    }

    public void Unregister(ContextLink link, BroadcastReceiver? receiver)
    {
        if (registered.RemoveAll(each => each.Receiver == receiver && each.Context.Link == link) == 0)
            throw new Java.Lang.IllegalArgumentException(
                $"Receiver not registered: {receiver?.GetType().Name ?? "null"}"
            );
    }

    /// <summary>
    /// The system unregisters what a destroyed service has left, and only logs it
    /// (LoadedApk.removeContextRegistrations).
    /// </summary>
    public void DropLeaked(Service service)
    {
        if (registered.RemoveAll(each => each.Context.Link == service.Link) > 0)
            simulation.Warn(
                "leaked-receiver",
                $"{service.GetType().Name} is destroyed with a receiver still registered."
            );
    }

    /// <summary>From the app's code: the declared receivers get it once the current step is over.</summary>
    public void Send(Intent intent, BroadcastCause cause)
    {
        SimulatedThread.Current?.MayBePreempted("sendBroadcast", isCall: true);
        foreach (var step in Deliver(intent, cause, isFromSystem: false))
            simulation.Request(step);
    }

    /// <summary>
    /// Posts an intent to the registered receivers, and returns the steps that take it to the declared ones.
    /// </summary>
    public List<Step> Deliver(Intent intent, BroadcastCause cause, bool isFromSystem)
    {
        var (app, sent) = (simulation.Device.Setup.Apps[0], Intent.Send(simulation, intent));
        if ((intent.Component?.PackageName ?? intent.Package ?? app.Package.Text) != app.Package.Text)
            return [];
        foreach (var each in registered.Where(each => intent.Component is null && each.Filter.Matches(intent)).ToList())
            each.Scheduler.Post(() =>
            {
                if (registered.Contains(each))
                    each.Receiver.OnReceive(each.Context, Intent.Receive(simulation, sent));
            });

        // An app's own implicit broadcast wakes no declared receiver (BroadcastQueue: "Background execution not
        // allowed").
        var wakes =
            isFromSystem
            || intent.Package is not null
            || !app.Receivers.Any(receiver => receiver.Actions.Contains(sent.Action))
            || !simulation.Enforces(BuildVersionCodes.O);
        return
        [
            .. app
                .Receivers.Where(receiver =>
                    intent.Component is { } named
                        ? named.ClassName == receiver.ClassName
                        : wakes && receiver.Actions.Contains(sent.Action)
                )
                .Select(receiver => new Step(Op.Broadcast)
                {
                    Receiver = app.ComponentOf(receiver),
                    Cause = cause,
                    Action = sent.Action,
                    Intent = sent,
                }),
        ];
    }

    private sealed class Registration(
        Context context,
        BroadcastReceiver receiver,
        IntentFilter filter,
        Handler scheduler
    )
    {
        public Context Context => context;

        public BroadcastReceiver Receiver => receiver;

        public IntentFilter Filter => filter;

        public Handler Scheduler => scheduler;
    }
}
