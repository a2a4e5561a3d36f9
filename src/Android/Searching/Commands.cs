using System.Reflection;
using ServiceLaunch.Model;
using Intent = Android.Content.Intent;

namespace ServiceLaunch.StandIn;

/// <summary>
/// How an app would use a service: the intents that start it, and whether it is bound. A run of each on its own shows
/// what the service expects, so that the search does not blame it for a use that no sensible client makes.
/// </summary>
internal sealed class Commands
{
    private readonly Type service;

    public Commands(Type service, TestApp app, TestOptions options, IReadOnlyList<Action<Intent>> given)
    {
        this.service = service;
        var fills = given.Count > 0 ? given : [.. ActionsOf(service).Select(Guess)];
        var byHand = options with { Kills = 0, AllowCrashes = true };
        Starts = [.. fills.Select(fill => new Start(fill, EntersForeground(app, byHand, fill)))];
        IsBound = HasBinder(app, byHand);
    }

    public IReadOnlyList<Start> Starts { get; }

    public bool IsBound { get; }

    public Intent NewIntent() => new(Application.Context, service);

    public Intent NewIntent(Action<Intent> fill)
    {
        var intent = NewIntent();
        fill(intent);
        return intent;
    }

    private static IEnumerable<string?> ActionsOf(Type service)
    {
        var compared = service.GetCustomAttributes<ComparesActionAttribute>().Select(attribute => attribute.Action);
        return compared.Distinct().Append<string?>(null);
    }

    private static Action<Intent> Guess(string? action) => intent => intent.SetAction(action).WithAnyExtras();

    /// <summary>The events of one call and the seconds after it, and what ended them early.</summary>
    private static (List<Event> Events, Exception? Ending) Try(TestApp app, TestOptions options, Action call)
    {
        TestDevice? device = null;
        try
        {
            (device = new(app, options)).OnMainThread(call);
            device.Wait(TimeSpan.FromSeconds(4));
            return (device.Simulation.Events, null);
        }
        catch (Exception e) when (e is InconclusiveException or CheckFailedException)
        {
            // The search meets it again, and reports it.
            return (device?.Simulation.Events ?? [], e);
        }
        finally
        {
            device?.Simulation.Threads.End();
        }
    }

    private bool EntersForeground(TestApp app, TestOptions options, Action<Intent> fill) =>
        Try(app, options, () => Application.Context.StartService(NewIntent(fill)))
            .Events.Exists(each => each.Call == Op.StartForeground);

    /// <summary>A service that is only ever started returns null from OnBind, or throws there.</summary>
    private bool HasBinder(TestApp app, TestOptions options)
    {
        var (events, ending) = Try(app, options, () =>
            Application.Context.BindService(NewIntent(), new IdleConnection(), Bind.AutoCreate)
        );

        // One that the system binds, such as a JobService, has a gap there. The search must meet it, and so not pass.
        return ending is InconclusiveException
            || events.Exists(each => each.Kind == EventKind.OnServiceConnected)
            || events.Exists(each =>
                each
                    is {
                        Kind: EventKind.Crash,
                        Exception: not (
                            nameof(NotImplementedException)
                            or nameof(NotSupportedException)
                            or "UnsupportedOperationException"
                        )
                    }
            ) && events.Exists(each => each.Kind == EventKind.OnBind);
    }

    /// <summary>An intent, and whether the service answers it with StartForeground.</summary>
    public sealed record Start(Action<Intent> Fill, bool IsForeground);
}
