namespace ServiceLaunch.Model;

/// <summary>
/// Applies the rules that need only events to the requests and events of any implementation. What the system decides
/// cannot be seen, so a record may be in any state that the system's own triggers lead to. A rule that needs an event
/// which is not
/// <paramref name="reported"/> is left out.
/// </summary>
internal sealed class EventJudge(IReadOnlySet<EventKind> reported)
{
    private static readonly Lifecycles Machines = Lifecycles.Standard;

    // An instance ends with its process, so within one process the host is never lost.
    private static readonly ServiceTrigger[] Unseen =
    [
        .. Enum.GetValues<ServiceTrigger>()
            .Where(each => each is < ServiceTrigger.OnCreate and not ServiceTrigger.LoseHost),
    ];

    private readonly Dictionary<(int Pid, Name? Name), Process> processes = [];
    private List<Violation> broken = [];

    /// <summary>
    /// The rules that the events of one reply break. <paramref name="request"/> is null if it was refused.
    /// </summary>
    public IReadOnlyList<Violation> Observe(Step? request, IEnumerable<Event> events)
    {
        broken = [];
        foreach (var happened in events.Where(each => each.Pid != 0 || each.Process is not null))
        {
            var key = (happened.Pid, happened.Pid == 0 ? happened.Process : null);
            var process = processes.GetValueOrDefault(key);
            if (process is null || happened.Kind == EventKind.ProcessStarted)
                process = Start(key, process);
            if (!process.IsAmbiguous)
                Observe(process, request, happened);
        }

        return broken;
    }

    private static IEnumerable<ServiceState> After(IEnumerable<ServiceState> states, ServiceTrigger trigger) =>
        states
            .Select(state => Machines.Service.Fire(ref state, trigger) is null ? (ServiceState?)null : state)
            .OfType<ServiceState>();

    private static HashSet<ServiceState> WithUnseenMoves(HashSet<ServiceState> states)
    {
        var next = states.Concat(Unseen.SelectMany(trigger => After(states, trigger))).ToHashSet();
        return next.Count == states.Count ? states : WithUnseenMoves(next);
    }

    /// <summary>Without pids, two live processes of one name cannot be told apart.</summary>
    private Process Start((int, Name?) key, Process? namesake) =>
        processes[key] = new()
        {
            IsAmbiguous =
                namesake is { IsAmbiguous: true }
                || (namesake is { State: not ProcessState.Dead } && reported.Contains(EventKind.ProcessDied)),
        };

    private void Observe(Process process, Step? request, Event happened)
    {
        if (happened.Kind is EventKind.ProcessStarted or EventKind.Anr)
            return;
        if (!MoveProcess(process, happened))
            return;
        if (happened.Kind.IsServiceCallback())
            MoveService(process, happened);
        else if (happened.Kind.IsConnectionCallback())
            MoveConnection(process, happened);
        else if (happened is { Kind: EventKind.Returned or EventKind.Threw, Call: Op.BindService or Op.UnbindService })
            NoteCall(process, request, happened);
    }

    private bool MoveProcess(Process process, Event happened)
    {
        var name = happened.Process ?? $"pid {happened.Pid}";
        if (process.State == ProcessState.Dead && !reported.Contains(EventKind.ProcessStarted))
            process.Reset();
        Machines.Process.Fire(ref process.State, ProcessTrigger.Attach);
        if (!reported.Contains(EventKind.ApplicationCreated))
            Machines.Process.Fire(ref process.State, ProcessTrigger.CreateApplication);
        if (happened.Kind == EventKind.Crash && process.State != ProcessState.Dead)
            return false;
        var trigger = happened.Kind switch
        {
            EventKind.ProcessDied => ProcessTrigger.Die,
            EventKind.ApplicationCreated => ProcessTrigger.CreateApplication,
            _ => ProcessTrigger.RunAppCode,
        };
        if (Machines.Process.Fire(ref process.State, trigger) is null)
            return Break(
                MachineRules.For(process.State, trigger),
                name,
                $"{name} gave {happened.Kind.Word()}, but {Machines.Process.Refusal(process.State, trigger)}"
            );
        if (happened.Package is { } package && !process.Applications.Add(package.Text))
            return Break(Rule.ApplicationFirst, name, $"{package} got a second Application in {name}");
        var lacksApplication =
            happened.Kind == EventKind.OnCreate
            && reported.Contains(EventKind.ApplicationCreated)
            && !process.Applications.Contains(happened.Service!.Text.Split('/')[0]);
        return !lacksApplication
            || Break(
                Rule.ApplicationFirst,
                happened.Service!,
                $"{happened.Service!.SimpleName} was created before its Application"
            );
    }

    private void MoveService(Process process, Event callback)
    {
        if (!reported.Contains(EventKind.OnCreate) || !reported.Contains(EventKind.OnDestroy))
            return;
        var (service, trigger) = (callback.Service!, ServiceMachine.TriggerOf(callback.Kind));
        if (
            !process.Services.TryGetValue(service, out var instance)
            || (trigger == ServiceTrigger.OnCreate && instance.IsDestroyed)
        )
            process.Services[service] = instance = new();
        var next = After(WithUnseenMoves(instance.States), trigger).ToHashSet();
        if (next.Count == 0)
        {
            var when =
                instance.IsDestroyed ? "after onDestroy"
                : trigger == ServiceTrigger.OnCreate ? "while it was running"
                : "before onCreate";
            Break(
                MachineRules.For(instance.States.Min(), trigger),
                service,
                $"{service.SimpleName} got {callback.Kind.Word()} {when}"
            );
            return;
        }

        instance.States = next;
        if (instance.History.Observe(callback) is { } violation)
            broken.Add(violation);
    }

    private void MoveConnection(Process process, Event callback)
    {
        var isFollowed =
            process.KnowsConnections
            && new[] { EventKind.Returned, EventKind.OnServiceConnected, EventKind.OnServiceDisconnected }.All(
                reported.Contains
            );
        if (!isFollowed)
            return;
        var (history, trigger) = (process.Connection(callback.Connection!), ConnectionMachine.TriggerOf(callback.Kind));
        var state = history.StateTowards(callback.Service);
        if (history.Fire(Machines.Connection, trigger, callback.Service) is null)
            Break(
                MachineRules.For(state, trigger),
                callback.Connection!,
                $"{callback.Connection} got {callback.Kind.Word()} while it was {state.Word()}"
            );
    }

    /// <summary>
    /// The event of a call does not name its connection, so only a call that was requested can be followed, and not a
    /// script's.
    /// </summary>
    private static void NoteCall(Process process, Step? request, Event outcome)
    {
        var isRequested =
            request is { Connection: not null }
            && request.Op == outcome.Call
            && !ReferenceEquals(process.LastRequest, request)
            && (request.Pid != 0 ? request.Pid == outcome.Pid : request.Process == outcome.Process);
        process.KnowsConnections &= isRequested && request!.Context == CallContext.Application;
        process.LastRequest = request;
        if (isRequested)
            process
                .Connection(request!.Connection!)
                .Fire(
                    Machines.Connection,
                    request.Op == Op.BindService ? ConnectionTrigger.Bind : ConnectionTrigger.Unbind,
                    null
                );
    }

    private bool Break(Rule rule, Name subject, string detail)
    {
        broken.Add(new(rule, null, subject, detail));
        return false;
    }

    private sealed class Process
    {
        public ProcessState State;
        private readonly Dictionary<Name, ConnectionHistory> connections = [];

        public bool IsAmbiguous { get; init; }

        public bool KnowsConnections { get; set; } = true;

        public Step? LastRequest { get; set; }

        public HashSet<string> Applications { get; } = [];

        public Dictionary<Name, Instance> Services { get; } = [];

        public ConnectionHistory Connection(Name name) =>
            connections.TryGetValue(name, out var known) ? known : connections[name] = new();

        public void Reset()
        {
            State = ProcessState.Starting;
            Applications.Clear();
            Services.Clear();
            connections.Clear();
        }
    }

    private sealed class Instance
    {
        public HashSet<ServiceState> States { get; set; } = [ServiceState.Idle];

        public InstanceHistory History { get; } = new();

        public bool IsDestroyed => States.SetEquals([ServiceState.Destroyed]);
    }
}
