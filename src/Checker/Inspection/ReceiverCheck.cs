using ServiceLaunch.Exploration;
using ServiceLaunch.Projects.Sources;
using ServiceLaunch.Results;

namespace ServiceLaunch.Inspection;

/// <summary>
/// Sends its broadcasts to each receiver whose source starts a service, while the app is not running, to see whether
/// Android refuses the start. A receiver whose code a spec states is searched with that code instead.
/// </summary>
internal sealed class ReceiverCheck(InspectedApp app, DeviceSetup setup)
{
    private readonly AppInfo declared = setup.Apps[0];

    public IEnumerable<Occurrence> Occurrences() =>
        (
            from service in declared.Services
            where service.Enabled && !app.Callers.ContainsKey(declared.ComponentOf(service))
            from start in app.HintsOf(service)?.ReceiverStarts ?? []
            where
                start.Receiver.Enabled && declared.Receivers.All(stated => stated.ClassName != start.Receiver.ClassName)
            select Try(service, start)
        )
            .OfType<Occurrence>()
            .OrderBy(each => each.Likelihood);

    /// <summary>
    /// Many of the system's broadcasts bring an exemption that the model has no cause for, as does the app's own alarm
    /// or notification. Only one that another app sends surely brings none.
    /// </summary>
    private static bool ComesFromOtherApps(ReceiverStart start) =>
        start.Receiver.IsOpen
        && start.Receiver.Actions.Any(action =>
            !action.StartsWith("android.", StringComparison.Ordinal)
            && !action.Contains("BOOT", StringComparison.Ordinal)
        )
        && !start.Receiver.Actions.Contains("android.appwidget.action.APPWIDGET_UPDATE");

    private Occurrence? Try(ServiceInfo service, ReceiverStart start)
    {
        var (alone, component) = (setup.With(service), declared.ComponentOf(service));
        var call = Probe.ForegroundStart(alone);
        var receiver = Probe.Starter(
            start.Receiver,
            start.Call.Op == Op.StartService ? call with { Op = Op.StartService } : call
        );
        var tried = alone with { Apps = [alone.Apps[0] with { Receivers = [receiver] }] };
        var failures =
            from broadcast in Broadcasts.To(declared, receiver).OrderBy(each => each.Cause == BroadcastCause.Plain)
            let found = Probe.Failure(tried, launches: false, [broadcast, Step.Settle])
            where found?.Cause is Causes.StartRefused or Causes.BackgroundStart
            select (found, IsCauseKnown: broadcast.Cause != BroadcastCause.Plain && receiver.Actions.Count > 0);
        if (failures.FirstOrDefault() is not ({ } failure, var isCauseKnown))
            return null;

        var name = ((Name)receiver.ClassName).SimpleName;
        var summary =
            $"{name} starts {component.SimpleName}; if the app is in the background, that is refused and it crashes";
        var (likelihood, hint) =
            start.Call.IsCaught ? (Likelihood.Unlikely, "it is caught")
            : isCauseKnown || ComesFromOtherApps(start) ? (Likelihood.Unknown, $"no try around the start in {name}")
            : (Likelihood.Unlikely, "what sends the broadcast may allow the start");
        return app.Occurrence(failure.Cause, service, failure.Retold(failure.Cause, component, summary)) with
        {
            Likelihood = likelihood,
            Hints = [new(hint, start.Call.Place)],
        };
    }
}
