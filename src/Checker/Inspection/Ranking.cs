using ServiceLaunch.Exploration;
using ServiceLaunch.Input;
using ServiceLaunch.Projects.Sources;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Inspection;

/// <summary>
/// Ranks what a search found by what the app's source suggests. It never makes a finding proved, nor drops one.
/// </summary>
internal static class Ranking
{
    /// <summary>
    /// The calls that the source was seen to make. One that was never seen to be started may be started in any way.
    /// </summary>
    public static Callers CallersIn(ServiceHints hints) =>
        Callers.Background
        | (hints.ForegroundStart is not null || hints.Start is null ? Callers.StartForegroundService : Callers.None)
        | (hints.Start is not null ? Callers.StartService : Callers.None)
        | (hints.Stop is not null ? Callers.StopService : Callers.None)
        | (hints.Bind is not null ? Callers.BindService : Callers.None);

    public static Occurrence Stated(Occurrence occurrence, InspectedApp app) =>
        occurrence with
        {
            Likelihood = Likelihood.Likely,
            Hints = [new("its code is as stated", new Location(app.Spec!.Path))],
        };

    public static Occurrence OfRetiredType(Occurrence occurrence) =>
        occurrence with
        {
            Certainty = Certainty.Possible,
            Likelihood = Likelihood.Unlikely,
            Hints = [new("its permission is asked for only on other levels")],
        };

    /// <param name="occurrence">What a search found.</param>
    /// <param name="hints">Those of its service.</param>
    /// <param name="needsOnlySeenCalls">Whether the search was held to <see cref="CallersIn"/>.</param>
    public static Occurrence Ranked(Occurrence occurrence, ServiceHints hints, bool needsOnlySeenCalls)
    {
        var (likelihood, seen) =
            occurrence.Cause == Causes.StopRace
                ? OfStopRace(hints)
                : OfOther(occurrence.Cause, hints, needsOnlySeenCalls);
        return occurrence with { Likelihood = likelihood, Hints = seen };
    }

    /// <summary>
    /// Ranks down what is only assumed, and that the app's author cannot act on or would seldom meet.
    /// </summary>
    public static Occurrence RankedDown(Occurrence occurrence, InspectedApp app)
    {
        if (
            occurrence
            is not {
                Certainty: Certainty.Possible,
                Likelihood: Likelihood.Unknown,
                Finding.Kind: not FindingKind.Defect
            }
        )
            return occurrence;
        var className = occurrence.Entry.Service;

        // The author of an app chooses a library's types, and so their limits. AndroidX handles those itself.
        var isLeftToLibrary =
            occurrence.IsFromSearch
            || (occurrence.Detail == ForegroundTypePolicy.BasePermission && app.Project.BuildFile is not null)
            || (
                occurrence.Cause is Causes.TimeLimit or Causes.FromBoot
                && className.StartsWith("androidx.", StringComparison.Ordinal)
            );
        var isOfLibrary =
            app.Manifest.Declarations[className].IsFromLibrary || (isLeftToLibrary && app.IsClassOfLibrary(className));
        var reason =
            isOfLibrary ? "that is up to its library"
            : occurrence.Cause == Causes.TimeLimitUsed ? "only after it has used up its time"
            : occurrence.Cause == Causes.MissedDeadline ? "only if its process dies first"
            : null;
        return reason is null
            ? occurrence
            : occurrence with
            {
                Likelihood = Likelihood.Unlikely,
                Hints = [new(reason)],
            };
    }

    private static (Likelihood, Hint[]) OfStopRace(ServiceHints hints) =>
        hints switch
        {
            { Stop: { } stop, ForegroundStart: { } start } => (
                Likelihood.Likely,
                [new("started in the foreground", start), new("stopped from outside", stop)]
            ),
            { Start: { } start, ForegroundStart: null } => (
                Likelihood.Unlikely,
                [new("only startService starts it", start)]
            ),
            { Stop: { } stop } => (Likelihood.Unknown, [new("stopped from outside", stop)]),
            { UnclearStop: { } stop } => (Likelihood.Unknown, [new("perhaps stopped from outside", stop)]),
            _ => (Likelihood.Unlikely, [new("never stopped from outside")]),
        };

    private static (Likelihood, Hint[]) OfOther(string cause, ServiceHints hints, bool needsOnlySeenCalls) =>
        (IsThrownByPromotion: cause is not (Causes.MissedDeadline or Causes.TimeLimit), hints) switch
        {
            (true, { CaughtPromotion: { } place }) => (Likelihood.Unlikely, [new("it is caught", place)]),
            (true, { Promotion: { } place, PromotesOnStart: false }) => (
                Likelihood.Unlikely,
                [new("it does not call startForeground where the run does", place)]
            ),
            (true, { Promotion: null }) => (
                Likelihood.Unlikely,
                [new("its class was not seen to call startForeground")]
            ),
            _ when !needsOnlySeenCalls => (Likelihood.Unlikely, [new("the run needs calls that were not seen")]),
            (true, { Promotion: { } place }) => (Likelihood.Unknown, [new("no try around startForeground", place)]),
            _ => (Likelihood.Unknown, []),
        };
}
