namespace ServiceLaunch.Runtime;

/// <summary>
/// Moves records through their machines, and collects the rules and defects that the current step runs into.
/// </summary>
internal sealed class Audit(DeviceOptions options)
{
    private readonly Lifecycles machines = options.Machines;

    public List<Violation> Violations { get; } = [];

    public void Move(ServiceRecord service, ServiceTrigger trigger)
    {
        if (Passed(machines.Service.Fire(ref service.State, trigger)))
            return;
        Break(
            MachineRules.For(service.State, trigger),
            service,
            $"{Undergoes(trigger, trigger >= ServiceTrigger.OnCreate)}, but {machines.Service.Refusal(service.State, trigger)}"
        );
    }

    public void Move(ProcessRecord process, ProcessTrigger trigger)
    {
        if (Passed(machines.Process.Fire(ref process.State, trigger)))
            return;
        var detail =
            $"{process.Name} {Undergoes(trigger, isCallback: false)}, but {machines.Process.Refusal(process.State, trigger)}";
        Violations.Add(new(MachineRules.For(process.State, trigger), null, process.Name!, detail));
    }

    public void Move(ServiceDispatcher connection, ConnectionTrigger trigger, Name? service = null)
    {
        if (Passed(connection.History.Fire(machines.Connection, trigger, service)))
            return;
        var state = connection.History.StateTowards(service);
        var detail =
            $"{connection.Name} {Undergoes(trigger, service is not null)}, but {machines.Connection.Refusal(state, trigger)}";
        Violations.Add(Violation.Of(MachineRules.For(state, trigger), connection.Causes, connection.Name!, detail));
    }

    public void Break(Rule rule, ServiceRecord service, string predicate) =>
        Violations.Add(Violation.Of(rule, service.Causes, service.Name, $"{service.Name.SimpleName} {predicate}"));

    /// <summary>
    /// Called where Android is about to go wrong. It is true, and the record is marked with the cause, unless the
    /// defect is being repaired to see whether that explains another implementation.
    /// </summary>
    public bool Strikes(Defect defect, ref long causes)
    {
        if (options.Choices?.Repairs(defect) == true)
            return false;
        causes |= defect.Bit;
        return true;
    }

    /// <summary>The same for a defect that does its harm at once, and so is reported at once.</summary>
    public bool Strikes(Defect defect, Name subject, string predicate)
    {
        if (options.Choices?.Repairs(defect) == true)
            return false;
        Report(defect, subject, predicate);
        return true;
    }

    public void Report(Defect defect, Name subject, string predicate) =>
        Violations.Add(
            new(
                null,
                defect,
                subject,
                $"{(subject.Text.Contains('/', StringComparison.Ordinal) ? subject.SimpleName : subject)} {predicate}"
            )
        );

    private static string Undergoes<T>(T trigger, bool isCallback)
        where T : struct, Enum => isCallback ? $"gets {trigger.Word()}" : "is moved on";

    private bool Passed(Transition? transition)
    {
        if (transition is not null)
            options.Coverage?.Add(transition);
        return transition is not null;
    }
}
