using ServiceLaunch.Android;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>
/// What stands behind a <see cref="Context"/>. With no process it is the test's, and speaks for whichever default
/// process is alive.
/// </summary>
internal sealed class ContextLink(
    Simulation simulation,
    HostedProcess? process = null,
    ServiceInstance? instance = null
)
{
    /// <summary>The process in which the test last bound each connection.</summary>
    private Dictionary<Name, HostedProcess?>? boundIn;

    public Simulation Simulation => simulation;

    public HostedProcess? Process => process;

    public object? Call(Op op, Android.Intent? intent) =>
        MayCall() ? Call(new(op) { Intent = simulation.Parcels.Send(intent) }) : null;

    public bool Bind(Android.Intent intent, IServiceConnection? connection, Bind flags)
    {
        if (!MayCall())
            return false;
        var call = new Step(Op.BindService)
        {
            Intent = simulation.Parcels.Send(intent),
            Connection = simulation.Connections.NameOf(connection),
            Flags = flags.HasFlag(Android.Bind.AutoCreate) ? BindFlags.AutoCreate : BindFlags.None,
        };
        try
        {
            return Call(call) is true;
        }
        finally
        {
            if (process is null && call.Connection is { } name)
                (boundIn ??= [])[name] = simulation.DefaultProcess;
        }
    }

    public void Unbind(IServiceConnection? connection)
    {
        if (MayCall())
            Call(new(Op.UnbindService) { Connection = simulation.Connections.NameOf(connection) });
    }

    public object? Call(Step call)
    {
        if (!MayCall())
            return null;
        var device = simulation.Device;
        if (!Platform.Of(device.Setup.Api).Has(call.Op))
            throw new MissingMethodException(
                $"API {device.Setup.Api} has no {call.Op}; check Build.VERSION.SdkInt first."
            );
        if (!simulation.IsInStep)
            simulation.StepScheduler.BeforeCall(needsDefaultProcess: process is null);
        var caller = process ?? simulation.DefaultProcess;
        if (caller is not { IsAlive: true })
            throw new DeadObjectException("The process of this context has died.");

        // On Android the client would have died with its process, and never come to unbind.
        if (
            call is { Op: Op.UnbindService, Connection: { } name }
            && boundIn?.Remove(name, out var binder) == true
            && binder != caller
        )
            return null;
        var from = new Caller(
            caller.Record,
            caller.Record.App,
            instance,
            instance is null ? CallContext.Application : CallContext.Service
        );
        var outcome = simulation.Perform(caller, call, null, () => device.Part<ContextImpl>().Call(from, call));
        return outcome.Thrown is { } thrown ? throw thrown.ToException() : outcome.Value;
    }

    public void RequireDeclared(ForegroundService types)
    {
        var declared = (int)instance!.Token.Declared.Info.ForegroundTypes;
        if (
            types == ForegroundService.TypeManifest
            || ((int)types & ~declared) == 0
            || !Platform.Of(simulation.Device.Setup.Api).HasForegroundTypes
        )
            return;
        throw new IllegalArgumentException(
            $"foregroundServiceType 0x{(int)types:X8} is not a subset of foregroundServiceType attribute 0x{declared:X8}"
        );
    }

    private bool MayCall() => simulation.Threads.Admits(fromTest: HostedProcess.Current is null);
}
