using Microsoft.Coyote.Actors;
using ActorEvent = Microsoft.Coyote.Actors.Event;

namespace ServiceLaunch.Bench.Coyote;

/// <summary>The client's main thread. It also chooses each outside step.</summary>
[OnEventDoAction(typeof(Note), nameof(Handle))]
internal sealed class Client : Actor
{
    private Trial trial = null!;
    private ActorId manager = null!;
    private int steps;

    /// <summary>Each bound connection, and whether it has a binder.</summary>
    public OrderedDictionary<int, bool> Connections { get; } = [];

    protected override Task OnInitializeAsync(ActorEvent initialEvent)
    {
        trial = (Trial)initialEvent;
        (trial.Client, trial.ClientId) = (this, Id);
        manager = CreateActor(typeof(ActivityManager), trial);
        SendEvent(Id, new Note(Word.Next, Id));
        return Task.CompletedTask;
    }

    private void Handle(ActorEvent received)
    {
        var note = (Note)received;
        trial.Handled++;
        if (note.Word == Word.Next) TakeStep();
        else if (Connections.ContainsKey(note.Id)) Connections[note.Id] = note.Word == Word.Connected;
    }

    private void TakeStep()
    {
        List<(Word Word, int Connection)> menu = [(Word.Start, 0), (Word.Stop, 0), (Word.Kill, 0), .. Connections.Keys.Select(id => (Word.Unbind, id))];
        if (Connections.Count < 2) menu.AddRange((Word.Bind, steps), (Word.BindAutoCreate, steps));
        var (word, connection) = menu[RandomInteger(menu.Count)];
        if (word is Word.Bind or Word.BindAutoCreate) Connections.Add(connection, false);
        if (word == Word.Unbind) Connections.Remove(connection);
        SendEvent(manager, new Note(word, Id, connection));
        if (++steps < trial.Depth) SendEvent(Id, new Note(Word.Next, Id));
    }
}

/// <summary>The main thread of one remote process. Its callbacks do nothing, so it only tells the system of each.</summary>
[OnEventDoAction(typeof(Note), nameof(Handle))]
internal sealed class Host : Actor
{
    private Trial trial = null!;

    protected override Task OnInitializeAsync(ActorEvent initialEvent)
    {
        trial = (Trial)initialEvent;
        return Task.CompletedTask;
    }

    private void Handle(ActorEvent received)
    {
        var note = (Note)received;
        trial.Handled++;
        if (note.Word != Word.BindApplication) SendEvent(note.From, new Note(note.Word, Id, note.Id, note.Token));
    }
}
