using Stateless;
using static ServiceLaunch.Model.ServiceState;
using static ServiceLaunch.Model.ServiceTrigger;

namespace ServiceLaunch.Model;

/// <summary>The life of a service record and of the instance that it has in its host.</summary>
internal static class ServiceMachine
{
    public static void Define(StateMachine<ServiceState, ServiceTrigger> machine)
    {
        machine
            .Configure(Idle)
            .Permit(Delay, Delayed)
            .Permit(AwaitProcess, Pending)
            .Permit(ScheduleRestart, Restarting)
            .Permit(ScheduleCreate, Creating)
            .Permit(BringDown, Destroyed);

        machine
            .Configure(Delayed)
            .Permit(AwaitProcess, Pending)
            .Permit(ScheduleCreate, Creating)
            .Permit(Withdraw, Idle)
            .Permit(BringDown, Destroyed);

        machine
            .Configure(Pending)
            .PermitReentry(AwaitProcess)
            .Permit(Withdraw, Idle)
            .Permit(ScheduleCreate, Creating)
            .Permit(BringDown, Destroyed);

        machine
            .Configure(Restarting)
            .Permit(AwaitProcess, Pending)
            .Permit(Withdraw, Idle)
            .Permit(ScheduleCreate, Creating)
            .Permit(BringDown, Destroyed);

        machine.Configure(Creating).Permit(OnCreate, Running).Permit(LoseHost, Idle).Permit(BringDown, Cancelled);

        machine
            .Configure(Running)
            .PermitReentry(OnStartCommand)
            .PermitReentry(OnBind)
            .PermitReentry(OnRebind)
            .PermitReentry(OnUnbind)
            .PermitReentry(OnTaskRemoved)
            .PermitReentry(OnTimeout)
            .Permit(LoseHost, Idle)
            .Permit(BringDown, Destroying);

        machine.Configure(Cancelled).Permit(OnCreate, Destroying);

        // What was queued before the bring-down is still delivered.
        machine
            .Configure(Destroying)
            .PermitReentry(OnStartCommand)
            .PermitReentry(OnBind)
            .PermitReentry(OnRebind)
            .PermitReentry(OnUnbind)
            .PermitReentry(OnTaskRemoved)
            .Permit(OnDestroy, Destroyed);
    }

    public static ServiceTrigger TriggerOf(EventKind callback) => OnCreate + (byte)(callback - EventKind.OnCreate);
}
