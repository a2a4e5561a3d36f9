using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>
/// What stands behind a context. With no process it is the test's, and speaks for whichever default process is alive.
/// </summary>
internal sealed class ContextLink(
    Simulation simulation,
    HostedProcess? process = null,
    ServiceInstance? instance = null
)
{
    /// <summary>What a call throws that the device's level lacks.</summary>
    public const string NoSuchMethod = "NoSuchMethodError";

    /// <summary>The flags of bindService that change a start, a stop or a callback.</summary>
    private static readonly (int Bit, BindFlags Flag)[] BindBits =
    [
        (1, BindFlags.AutoCreate),
        (4, BindFlags.NotForeground),
        (32, BindFlags.WaivePriority),
    ];

    /// <summary>The process in which the test last bound each connection.</summary>
    private Dictionary<Name, HostedProcess?>? boundIn;

    public Simulation Simulation => simulation;

    public HostedProcess? Process => process;

    public ServiceInstance? Instance => instance;

    /// <summary>False on a real thread, whose calls are dropped and reported later.</summary>
    public bool MayCall => simulation.Guard.Admits(fromTest: HostedProcess.Current is null);

    /// <summary>The flags are Android's own bits.</summary>
    public Outcome Bind(Intent intent, IComponent? connection, int flags)
    {
        var name = simulation.Connections.NameOf(connection);
        var outcome = Call(
            new(Op.BindService)
            {
                Intent = intent,
                Connection = name,
                Flags = BindBits
                    .Where(each => (flags & each.Bit) != 0)
                    .Aggregate(BindFlags.None, (all, each) => all | each.Flag),
            }
        );
        if (process is null && name is not null)
            (boundIn ??= [])[name] = simulation.DefaultProcess;
        return outcome;
    }

    public Outcome Unbind(IComponent? connection) =>
        MayCall ? Call(new(Op.UnbindService) { Connection = simulation.Connections.NameOf(connection) }) : default;

    public Outcome Call(Step call)
    {
        if (!MayCall)
            return default;
        if (!simulation.Platform.Has(call.Op))
            return new Thrown(
                NoSuchMethod,
                $"API {simulation.Platform.Api} has no {call.Op}; check Build.VERSION.SdkInt first."
            );
        if (simulation.IsInStep)
            SimulatedThread.Current?.MayBePreempted(call.Op.Word(), isCall: true);
        else
            simulation.StepScheduler.BeforeCall(needsDefaultProcess: process is null);
        var caller = process ?? simulation.DefaultProcess;
        if (caller is not { IsAlive: true })
            return new Thrown("DeadObjectException", "The process of this context has died.");

        // On Android the client would have died with its process, and never come to unbind.
        if (
            call is { Op: Op.UnbindService, Connection: { } name }
            && boundIn?.Remove(name, out var binder) == true
            && binder != caller
        )
            return default;
        var context = instance is null ? CallContext.Application : CallContext.Service;
        var from = new Caller(caller.Record, caller.Record.App, instance, context);
        var system = simulation.Device.Part<ContextImpl>();
        var outcome = simulation.Perform(caller, call, null, () => system.Call(from, call));
        WarnIfNotFound(call, outcome);
        return outcome;
    }

    private void WarnIfNotFound(Step call, Outcome outcome)
    {
        if (
            call.Op is Op.StartService or Op.StartForegroundService or Op.BindService
            && outcome is { Thrown: null, Value: null or false }
        )
            simulation.Warn(
                "no-such-service",
                $"{call.Op} did nothing: the app has no enabled service for {call.Intent!.Filter}."
            );
    }
}
