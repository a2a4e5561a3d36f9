namespace ServiceLaunch.Runtime;

/// <summary>The events of the current step.</summary>
internal sealed class EventLog(CallTrace trace)
{
    public List<Event> Events { get; } = [];

    public void Add(ProcessRecord process, Event happened)
    {
        (happened.Pid, happened.Process) = (process.Pid, process.Name);
        Add(happened);
    }

    public void Add(Event happened)
    {
        Events.Add(happened);
        trace.Note(happened);
    }
}
