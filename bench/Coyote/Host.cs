using Microsoft.Coyote.Actors;
using ActorEvent = Microsoft.Coyote.Actors.Event;

namespace ServiceLaunch.Bench.Coyote;

/// <summary>
/// The main thread of one remote process. Its callbacks do nothing, so it only tells the system of each.
/// </summary>
[OnEventDoAction(typeof(Note), nameof(Handle))]
internal sealed class Host : Actor
{
    private DriverRun driverRun = null!;

    protected override Task OnInitializeAsync(ActorEvent initialEvent)
    {
        driverRun = (DriverRun)initialEvent;
        return Task.CompletedTask;
    }

    private void Handle(ActorEvent received)
    {
        var note = (Note)received;
        driverRun.Handled++;
        if (note.Word != Word.BindApplication)
            SendEvent(note.From, new Note(note.Word, Id, note.Id, note.Token));
    }
}
