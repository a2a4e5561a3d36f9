namespace ServiceLaunch.Model;

/// <summary>The rule that is broken when a machine refuses a trigger.</summary>
internal static class MachineRules
{
    public static Rule For(ServiceState state, ServiceTrigger trigger)
    {
        if (trigger < ServiceTrigger.OnCreate)
            return Rule.LegalTransitions;
        return state == ServiceState.Destroyed ? Rule.DestroyLast : Rule.CreateFirst;
    }

    public static Rule For(ProcessState state, ProcessTrigger trigger)
    {
        if (state is ProcessState.Dead or ProcessState.Gone)
            return Rule.DeadIsSilent;
        return trigger == ProcessTrigger.RunAppCode ? Rule.ApplicationFirst : Rule.LegalTransitions;
    }

    public static Rule For(ConnectionState state, ConnectionTrigger trigger)
    {
        if (trigger < ConnectionTrigger.OnServiceConnected)
            return Rule.LegalTransitions;
        return state == ConnectionState.Unbound ? Rule.SilentAfterUnbind : Rule.ConnectAlternates;
    }
}
