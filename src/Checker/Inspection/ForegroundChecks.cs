using ServiceLaunch.Exploration;
using ServiceLaunch.Manifests;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Inspection;

/// <summary>
/// Checks what the types of an app's services imply: a time limit, a bar on starts from boot, or no type at all.
/// </summary>
/// <param name="app">The app.</param>
/// <param name="setup">The app on one level, with all the permissions that its types need.</param>
internal sealed class ForegroundChecks(InspectedApp app, DeviceSetup setup)
{
    private const long Day = 24 * 3_600_000;

    private static readonly Script NeverStops = new(
        new Dictionary<EventKind, IReadOnlyList<Step>> { [EventKind.OnStartCommand] = [new(Op.StartForeground)] }
    );

    private readonly AppInfo declared = setup.Apps[0];

    public IEnumerable<Occurrence> Occurrences()
    {
        var services = declared.Services.Where(service => service.Enabled && app.IsSearched(service)).ToList();
        return services
            .Where(InspectedApp.Promotes)
            .SelectMany(service =>
                new[] { OfType(TimeLimit, service), OfType(FromBoot, service), MissingType(service) }
            )
            .Append(NoTypeAtAll(services))
            .OfType<Occurrence>();
    }

    private static string TypesOf(ServiceInfo service) => string.Join(" and ", service.ForegroundTypes.FlagWords());

    /// <summary>What only a retired type leads to is ranked down.</summary>
    private Occurrence? OfType(Func<ServiceInfo, Occurrence?> check, ServiceInfo service)
    {
        var (occurrence, retired) = (check(service), app.RetiredTypes(service, setup.Api));
        return
            occurrence is not null
            && retired != ForegroundTypes.None
            && !app.IsDescribed(service)
            && check(service with { ForegroundTypes = service.ForegroundTypes & ~retired }) is null
            ? Ranking.OfRetiredType(occurrence)
            : occurrence;
    }

    private Occurrence? TimeLimit(ServiceInfo service)
    {
        if ((service.ForegroundTypes & (ForegroundTypePolicy.TimeLimited | ForegroundTypes.ShortService)) == 0)
            return null;
        var tried = setup.With(app.IsDescribed(service) ? service : service with { Script = NeverStops });
        if (
            Probe.FailureAfterStart(tried, new(Op.Hide) { Package = declared.Package }, new(Op.Wait) { Ms = Day })
            is not { Cause: Causes.TimeLimit } failure
        )
            return null;
        var outcome = failure.Finding.Kind == FindingKind.Crash ? "crashes" : "is declared not responding";
        var occurrence = Retold(failure, service, name =>
            $"{name} is {TypesOf(service)}, which has a time limit; if it runs past it, the app {outcome}"
        ) with
        {
            Key = $"{Causes.TimeLimit} {outcome}",
        };
        return app.IsDescribed(service) ? Ranking.Stated(occurrence, app)
            : app.HintsOf(service) is not { } hints ? occurrence
            : hints.OnTimeout is { } place
                ? occurrence with
                {
                    Likelihood = Likelihood.Unlikely,
                    Hints = [new("it overrides onTimeout", place)],
                }
            : occurrence with
            {
                Likelihood = Likelihood.Likely,
                Hints = [new("no onTimeout in its class", hints.Declaration)],
            };
    }

    /// <summary>A receiver whose code a spec states is searched with that code instead.</summary>
    private Occurrence? FromBoot(ServiceInfo service)
    {
        var receiver = app.Manifest.Receivers.FirstOrDefault(each =>
            each is { Enabled: true, HearsBoot: true }
            && declared.Receivers.All(stated => stated.ClassName != each.ClassName)
        );
        var isStated = app.Callers.TryGetValue(declared.ComponentOf(service), out var callers);
        if (
            receiver is null
            || service.ForegroundTypes == ForegroundTypes.None
            || (isStated && !callers.HasFlag(Callers.Boot))
        )
            return null;
        if (
            Probe.Failure(WithStarter(receiver, service, out var boot), launches: false, [boot, Step.Settle])
            is not { Cause: Causes.FromBoot } failure
        )
            return null;
        var occurrence = Retold(failure, service, name =>
            $"{name} is {TypesOf(service)}, which a boot receiver may not start, and the app has one"
        );
        var beside = new Hint($"{((Name)receiver.ClassName).SimpleName} hears the boot", receiver.Location);
        return isStated
            ? Ranking.Stated(occurrence, app)
            : app.HintsOf(service) switch
            {
                { CaughtPromotion: { } place } => occurrence with
                {
                    Likelihood = Likelihood.Unlikely,
                    Hints = [new("it is caught", place)],
                },
                { BootStart: { } place } => occurrence with
                {
                    Likelihood = Likelihood.Likely,
                    Hints = [new("a boot receiver names it", place)],
                },
                { MayStartAtBoot: false } => occurrence with
                {
                    Likelihood = Likelihood.Unlikely,
                    Hints = [new("no boot receiver seems to start it")],
                },
                _ => occurrence with { Hints = [beside] },
            };
    }

    private DeviceSetup WithStarter(DeclaredReceiver receiver, ServiceInfo service, out Step boot)
    {
        var alone = setup.With(service);
        var starter = Probe.Starter(receiver, Probe.ForegroundStart(alone));
        boot = new(Op.Broadcast) { Receiver = declared.ComponentOf(starter), Cause = BroadcastCause.Boot };
        return alone with { Apps = [alone.Apps[0] with { Receivers = [starter] }] };
    }

    private Occurrence? MissingType(ServiceInfo service)
    {
        if (
            service.ForegroundTypes != ForegroundTypes.None
            || Probe.FailureAfterStart(setup.With(service)) is not { Cause: Causes.MissingType } failure
        )
            return null;
        var occurrence = Retold(failure, service, name =>
            $"{name} has no foregroundServiceType, so its startForeground crashes the app"
        );
        return app.IsDescribed(service)
            ? Ranking.Stated(occurrence, app)
            : occurrence with
            {
                Likelihood = Likelihood.Likely,
                Hints = [new("it calls startForeground", app.HintsOf(service)?.Promotion)],
            };
    }

    /// <summary>
    /// The permission says that some service goes foreground, and nothing says which. The first stands for it.
    /// </summary>
    private Occurrence? NoTypeAtAll(List<ServiceInfo> services)
    {
        if (
            !declared.Permissions.Contains(ForegroundTypePolicy.BasePermission)
            || declared.Services.Any(each =>
                each.ForegroundTypes != ForegroundTypes.None || InspectedApp.Promotes(each)
            )
        )
            return null;
        var service = services
            .Where(each => !app.IsDescribed(each))
            .OrderBy(each => (app.DeclarationOf(each).IsFromLibrary, app.HintsOf(each) is not null))
            .FirstOrDefault();
        if (
            service is null
            || Probe.FailureAfterStart(setup.With(service with { Script = NeverStops }))
                is not { Cause: Causes.MissingType } failure
        )
            return null;
        var occurrence = Retold(failure, service, name =>
            "the app asks for FOREGROUND_SERVICE, yet no service has a foregroundServiceType; "
            + $"if {name} calls startForeground, it crashes"
        );
        var reason =
            app.HintsOf(service) is not null ? "no service's class calls startForeground"
            : services.Exists(each => each.ClassName.StartsWith("androidx.work.", StringComparison.Ordinal))
                ? "WorkManager asks for the permission in every app"
            : null;
        return reason is null
            ? occurrence
            : occurrence with
            {
                Likelihood = Likelihood.Unlikely,
                Hints = [new(reason)],
            };
    }

    private Occurrence Retold(Discovery failure, ServiceInfo service, Func<string, string> summary)
    {
        var component = declared.ComponentOf(service);
        return app.Occurrence(
            failure.Cause,
            service,
            failure.Retold(failure.Cause, component, summary(component.SimpleName))
        );
    }
}
