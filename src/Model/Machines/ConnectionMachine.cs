using Stateless;
using static ServiceLaunch.Model.ConnectionState;
using static ServiceLaunch.Model.ConnectionTrigger;

namespace ServiceLaunch.Model;

/// <summary>The life of a ServiceConnection towards one service.</summary>
internal static class ConnectionMachine
{
    public static void Define(StateMachine<ConnectionState, ConnectionTrigger> machine)
    {
        machine.Configure(Unbound).Permit(Bind, Waiting);

        machine
            .Configure(Waiting)
            .PermitReentry(Bind)
            .PermitReentry(OnBindingDied)
            .PermitReentry(OnNullBinding)
            .Permit(OnServiceConnected, Connected)
            .Permit(Unbind, Unbound);

        machine.Configure(Connected).PermitReentry(Bind).Permit(OnServiceDisconnected, Waiting).Permit(Unbind, Unbound);
    }

    public static ConnectionTrigger TriggerOf(EventKind callback) =>
        OnServiceConnected + (byte)(callback - EventKind.OnServiceConnected);
}
