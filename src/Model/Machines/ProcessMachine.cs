using Stateless;
using static ServiceLaunch.Model.ProcessState;
using static ServiceLaunch.Model.ProcessTrigger;

namespace ServiceLaunch.Model;

/// <summary>The life of an app's process and of the system's record of it.</summary>
internal static class ProcessMachine
{
    public static void Define(StateMachine<ProcessState, ProcessTrigger> machine)
    {
        machine.Configure(Starting).Permit(Attach, Attached).Permit(Die, Dead);

        machine.Configure(Attached).Permit(CreateApplication, Ready).Permit(Die, Dead);

        // Each package that shares the process has an Application of its own.
        machine.Configure(Ready).PermitReentry(CreateApplication).PermitReentry(RunAppCode).Permit(Die, Dead);

        machine.Configure(Dead).Permit(CleanUp, Gone);
    }
}
