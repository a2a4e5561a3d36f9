using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Decides, reply by reply from a reset on, whether Android could have answered as a driver did. Once it could not, a
/// <see cref="TolerantJudge"/> goes on from there.
/// </summary>
internal sealed class Judge
{
    private readonly Hello hello;
    private readonly JudgeOptions options;
    private readonly Relaxation[] ladder;
    private readonly List<CandidateTracker> trackers = [];
    private readonly List<Exchange> history = [];
    private readonly HashSet<EventKind> ignored = [];
    private TolerantJudge? tolerant;
    private string? skipped;

    public Judge(Hello hello, DeviceSetup setup, JudgeOptions options)
    {
        (this.hello, Setup, this.options) = (hello, setup, options);
        ladder = Relaxation.InOrderOfCost(options.MaxStates);
        trackers.Add(new(hello, setup, ladder[0]));
    }

    public DeviceSetup Setup { get; }

    /// <summary>Whether some reply is one that Android cannot give.</summary>
    public bool HasDeviated => tolerant is not null;

    /// <summary>Whether further replies would be ignored.</summary>
    public bool IsOver => skipped is not null || (tolerant?.IsOver ?? trackers[^1].Failure is not null);

    /// <summary>Whether a settle would help to tell what went wrong.</summary>
    public bool AwaitsPause => tolerant?.HasOpenStretch == true;

    /// <summary>One of the devices that fit, to look at or to try steps on. It is good until the next call.</summary>
    public Device Witness() => tolerant?.Witness() ?? trackers[^1].Load(trackers[^1].Candidates[0]);

    /// <summary>Whether a step is aimed at a service that is no longer compared.</summary>
    public bool HasLostTargetOf(Step step) => tolerant?.HasLostTargetOf(step) == true;

    public void Skip(string reason) => skipped ??= reason;

    /// <summary>A fresh device has nothing to do, so a wrong reply to a reset is told as that to a settle.</summary>
    public void ObserveReset(Reply reply)
    {
        var isRight =
            reply is { Events.Count: 0, NotMine: null }
            && (reply.State is null || StateComparison.Difference(reply.State, Witness().Inspector.Describe()) is null);
        if (!isRight)
            Observe(Step.Settle, reply);
    }

    public void Observe(Step step, Reply reply)
    {
        if (reply.NotMine is { } why && !IsOver)
            Skip($"the driver leaves this to the real system: {Excerpt.Of(why)}");
        if (IsOver)
            return;
        ignored.UnionWith(reply.Events.Where(each => !IsCompared(each)).Select(each => each.Kind));
        history.Add(new(step, reply with { Events = [.. reply.Events.Where(IsCompared)] }));
        if (tolerant is null && !FollowExactly() && trackers[^2..].TrueForAll(tracker => tracker.IsComplete))
            tolerant = new(hello, trackers[^1], history);
        tolerant?.CatchUp(toTheEnd: false);
    }

    public Judgement Conclude()
    {
        tolerant?.CatchUp(toTheEnd: true);
        var repaired = tolerant is null ? trackers[^1].Candidates[0].DefectAssumptions.Repaired : 0;
        var isUndecided =
            tolerant is null && (trackers[^1].Failure is not null || (repaired != 0 && !trackers[^2].IsComplete));
        return new(hello, Setup, history)
        {
            Departures = tolerant?.Departures.FindAll(each => skipped is null || !MayBeLate(each)) ?? [],
            Repairs = repaired == 0 || isUndecided ? [] : RepairsOf(Defect.In(repaired)),
            Undecided = isUndecided ? $"a reply could not be judged within {options.MaxStates} states" : null,
            Skipped = skipped,
            HasLostTrack = tolerant?.HasLostTrack == true,
            Ignored = ignored,
            States = trackers.Sum(tracker => tracker.States) + (tolerant?.States ?? 0),
        };
    }

    /// <summary>Where a scenario is given up before it settles, a missing callback may only have been late.</summary>
    private static bool MayBeLate(Departure departure) =>
        !departure.Stretch.Exchanges[^1].IsPause
        && departure.Symptom.Kind is SymptomKind.Missing or SymptomKind.Skipped;

    /// <summary>To pass over a failure that a driver owns up to would be a false pass.</summary>
    private bool IsCompared(Event given) =>
        hello.Events.Contains(given.Kind) || given.Kind is EventKind.Threw or EventKind.Crash;

    private bool FollowExactly()
    {
        if (trackers[^1].Follow(history[^1]))
            return true;
        while (trackers.Count < ladder.Length)
        {
            trackers.Add(new(hello, Setup, ladder[trackers.Count]));
            if (history.TrueForAll(trackers[^1].Follow))
                return true;
        }

        return false;
    }

    /// <summary>A repair shows where the driver departs from the Android that has all its defects.</summary>
    private List<(Defect, Departure)> RepairsOf(IEnumerable<Defect> defects)
    {
        var unrepaired = new TolerantJudge(hello, trackers[^2], history);
        unrepaired.CatchUp(toTheEnd: true);
        return [.. defects.Select(defect => (defect, unrepaired.Departures[0]))];
    }
}
