using Microsoft.Coyote.Actors;
using ActorEvent = Microsoft.Coyote.Actors.Event;

namespace ServiceLaunch.Bench.Coyote;

/// <summary>The system server, with the logic of service.pml.</summary>
[OnEventDoAction(typeof(Note), nameof(Handle))]
internal sealed class ActivityManager : Actor
{
    private readonly List<int> toldOfBinder = [];
    private DriverRun driverRun = null!;
    private ActorId? host;
    private Service? service;
    private bool isAttached;
    private bool isAlive;

    public Outcome Outcome =>
        new(
            Listed: service is not null,
            service?.Started == true,
            service?.Hosted == true,
            service?.Running == true,
            service?.Pending == true,
            service?.Restarting == true,
            Destroying: false,
            service?.Connections.Count ?? 0,
            isAlive,
            Stillborn: host is not null && !isAlive,
            driverRun.Client.Connections.Count,
            driverRun.Client.Connections.Count(each => each.Value)
        );

    protected override Task OnInitializeAsync(ActorEvent initialEvent)
    {
        driverRun = (DriverRun)initialEvent;
        driverRun.Manager = this;
        return Task.CompletedTask;
    }

    private void Handle(ActorEvent received)
    {
        var note = (Note)received;
        driverRun.Handled++;
        switch (note.Word)
        {
            case Word.Start:
                Start(service ??= new());
                break;
            case Word.Stop when service is not null:
                Stop(service);
                break;
            case Word.Bind or Word.BindAutoCreate:
                Bind(service ??= new(), note.Id, note.Word == Word.BindAutoCreate);
                break;
            case Word.Unbind when service is not null:
                Unbind(service, note.Id);
                break;
            case Word.Kill when isAlive:
                Kill();
                break;
            case Word.Die when note.From.Equals(host):
                CleanUp();
                break;

            // What a process says after it has been killed counts as never done.
            case Word.Attach when isAlive:
                Attach();
                break;
            case Word.Create
            or Word.Args
            or Word.AskBinder
            or Word.TellUnbound when isAlive && note.From.Equals(host) && note.Token == service:
                Done(note.Token!, note);
                break;
        }
    }

    private void Start(Service record)
    {
        (record.Restarting, record.Started, record.CallStart) = (false, true, false);
        record.Starts.Add((++record.LastStartId, 0, false));
        BringUp(record);
    }

    private void Stop(Service record)
    {
        record.Started = record.CallStart = false;
        Tell(new LostStartMonitor.Settled());
        BringDownIfUnneeded(record);
    }

    private void Bind(Service record, int connection, bool autoCreate)
    {
        record.Restarting = false;
        record.Connections.Add(connection, autoCreate);
        if (autoCreate)
            BringUp(record);
        if (!record.Received)
            RequestBinder(record);
        else if (isAlive)
            Connect(connection);
    }

    private void Unbind(Service record, int connection)
    {
        if (!record.Connections.Remove(connection, out var autoCreate))
            return;
        if (record is { HasBound: true, Connections.Count: 0 })
        {
            record.HasBound = false;
            if (isAlive)
                Execute(record, Word.TellUnbound);
            else if (record.Nesting <= 0)
                record.ForgetHost();
        }

        if (record is { Pending: true, Started: true })
            Tell(new LostStartMonitor.Withdrawn());
        record.Pending = false;
        if (autoCreate)
            BringDownIfUnneeded(record);
    }

    private void Kill()
    {
        isAlive = false;
        foreach (var connection in toldOfBinder)
            SendEvent(driverRun.ClientId, new Note(Word.BinderDied, Id, connection));
        toldOfBinder.Clear();
        if (isAttached)
            SendEvent(host, new Note(Word.Die, Id));
    }

    private void CleanUp()
    {
        (host, isAttached) = (null, false);
        if (service is not { Hosted: true } record)
            return;
        HostDied(record);
        BringDownIfUnneeded(record);
    }

    private void Attach()
    {
        isAttached = true;
        SendEvent(host, new Note(Word.BindApplication, Id));
        if (service is not { Pending: true } record)
            return;
        record.Pending = false;
        Create(record);
        BringDownIfUnneeded(record);
    }

    private void Done(Service record, Note note)
    {
        record.Nesting--;
        record.Running |= note.Word == Word.Create;
        record.CallStart |= note.Word == Word.Args;
        if (note.Word == Word.Args)
            record.Starts.RemoveAll(start => start.Id == note.Id);
        if (note.Word != Word.AskBinder)
            return;
        record.Received = true;
        foreach (var connection in record.Connections.Keys)
            Connect(connection);
    }

    private void BringUp(Service record)
    {
        if (record.Hosted)
        {
            SendStarts(record);
        }
        else if (isAttached && isAlive)
        {
            Create(record);
        }
        else if (isAttached)
        {
            CleanUp();
            HostDied(record);
            (record.Nesting, record.Pending) = (-1, true);
        }
        else
        {
            record.Pending = true;
            if (host is not null)
                return;
            (host, isAlive) = (CreateActor(typeof(Host), driverRun), true);
            SendEvent(host, new Note(Word.Attach, Id));
        }
    }

    private void Create(Service record)
    {
        record.Hosted = true;
        Tell(new LostStartMonitor.Settled());
        Execute(record, Word.Create);
        RequestBinder(record);
        if (record is { Started: true, CallStart: true } && record.Starts.TrueForAll(start => start.Sent))
            Execute(record, Word.Args, ++record.LastStartId);
        SendStarts(record);
    }

    private void SendStarts(Service record)
    {
        foreach (var start in record.Starts.Where(start => !start.Sent && isAlive))
            Execute(record, Word.Args, start.Id);
        record.Starts = record.Starts.ConvertAll(start => start.Sent ? start : (start.Id, start.Deliveries + 1, true));
    }

    private void RequestBinder(Service record)
    {
        if (!isAlive || record is not { Hosted: true, Requested: false, Connections.Count: > 0 })
            return;
        record.Requested = record.HasBound = true;
        Execute(record, Word.AskBinder);
    }

    private static void HostDied(Service record)
    {
        record.ForgetHost();
        (record.Nesting, record.Restarting) = (0, true);
        if (record.Starts.RemoveAll(start => start is { Sent: true, Deliveries: >= 3 }) > 0 && record.Starts.Count == 0)
            record.Started = false;
        record.Starts = record.Starts.ConvertAll(start => start with { Sent = false });
    }

    private void BringDownIfUnneeded(Service record)
    {
        if (record.IsNeeded || record.Pending)
            return;
        service = null;
        foreach (var connection in record.Connections.Keys)
            SendEvent(driverRun.ClientId, new Note(Word.BindingDied, Id, connection));
        if (!record.Hosted || !isAlive)
            return;
        if (record.HasBound)
            Execute(record, Word.TellUnbound);
        Execute(record, Word.Destroy);
    }

    private void Connect(int connection)
    {
        toldOfBinder.Add(connection);
        SendEvent(driverRun.ClientId, new Note(Word.Connected, Id, connection));
    }

    private void Execute(Service record, Word word, int startId = 0)
    {
        record.Nesting++;
        SendEvent(host, new Note(word, Id, startId, record));
    }

    private void Tell(Microsoft.Coyote.Specifications.Monitor.Event news)
    {
        if (driverRun.IsMonitored)
            Monitor<LostStartMonitor>(news);
    }
}
