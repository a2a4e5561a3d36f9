using Microsoft.Coyote.Actors;
using ActorEvent = Microsoft.Coyote.Actors.Event;

namespace ServiceLaunch.Bench.Coyote;

/// <summary>The client's main thread. It also chooses each outside step.</summary>
[OnEventDoAction(typeof(Note), nameof(Handle))]
internal sealed class Client : Actor
{
    private DriverRun driverRun = null!;
    private ActorId manager = null!;
    private int steps;

    /// <summary>Each bound connection, and whether it has a binder.</summary>
    public OrderedDictionary<int, bool> Connections { get; } = [];

    protected override Task OnInitializeAsync(ActorEvent initialEvent)
    {
        driverRun = (DriverRun)initialEvent;
        (driverRun.Client, driverRun.ClientId) = (this, Id);
        manager = CreateActor(typeof(ActivityManager), driverRun);
        SendEvent(Id, new Note(Word.Next, Id));
        return Task.CompletedTask;
    }

    private void Handle(ActorEvent received)
    {
        var note = (Note)received;
        driverRun.Handled++;
        if (note.Word == Word.Next)
            TakeStep();
        else if (Connections.ContainsKey(note.Id))
            Connections[note.Id] = note.Word == Word.Connected;
    }

    private void TakeStep()
    {
        List<(Word Word, int Connection)> actionSpace =
        [
            (Word.Start, 0),
            (Word.Stop, 0),
            (Word.Kill, 0),
            .. Connections.Keys.Select(id => (Word.Unbind, id)),
        ];
        if (Connections.Count < 2)
            actionSpace.AddRange((Word.Bind, steps), (Word.BindAutoCreate, steps));
        var (word, connection) = actionSpace[RandomInteger(actionSpace.Count)];
        if (word is Word.Bind or Word.BindAutoCreate)
            Connections.Add(connection, false);
        if (word == Word.Unbind)
            Connections.Remove(connection);
        SendEvent(manager, new Note(word, Id, connection));
        if (++steps < driverRun.Depth)
            SendEvent(Id, new Note(Word.Next, Id));
    }
}
