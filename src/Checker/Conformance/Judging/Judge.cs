using ServiceLaunch.Protocol;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>Decides, reply by reply from a reset on, whether Android could have answered as a driver did.</summary>
internal sealed class Judge
{
    private readonly Hello hello;
    private readonly JudgeOptions options;
    private readonly Relaxation[] ladder;
    private readonly List<CandidateTracker> trackers = [];
    private readonly List<Exchange> history = [];

    public Judge(Hello hello, DeviceSetup setup, JudgeOptions options)
    {
        (this.hello, Setup, this.options, ladder) = (
            hello,
            setup,
            options,
            Relaxation.InOrderOfCost(options.MaxStates)
        );
        trackers.Add(new(hello, setup, ladder[0]));
    }

    public DeviceSetup Setup { get; }

    public IReadOnlyList<Exchange> History => history;

    /// <summary>Whether every reply so far is explained.</summary>
    public bool Fits => trackers[^1].Failure is null;

    /// <summary>One of the devices that fit, to look at or to try steps on. It is good until the next call.</summary>
    public Device Witness() => trackers[^1].Load(trackers[^1].Candidates[0]);

    /// <summary>A fresh device has nothing to do, so a wrong reply to a reset is told as that to a settle.</summary>
    public void ObserveReset(Reply reply)
    {
        var isRight =
            reply.Events.Count == 0
            && (reply.State is null || StateComparison.Difference(reply.State, Witness().Inspector.Describe()) is null);
        if (!isRight)
            Observe(Step.Settle, reply);
    }

    /// <summary>
    /// Takes the next exchange, and says whether all still <see cref="Fits"/>. Once it does not, the rest is ignored.
    /// </summary>
    public bool Observe(Step step, Reply reply)
    {
        if (!Fits)
            return false;
        history.Add(new(step, reply));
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

    public Result Conclude(string name, string topic)
    {
        var result = new Result(name, topic, Setup.Api, Verdict.Passed)
        {
            States = trackers.Sum(tracker => tracker.States),
        };
        if (trackers.Count < ladder.Length)
            return result;
        var (android, repaired) = (trackers[^2], trackers[^1]);
        if (Fits && repaired.Candidates[0].DefectAssumptions.Repaired == 0)
            return result;
        if (!android.IsComplete || (!Fits && !repaired.IsComplete))
            return result with
            {
                Verdict = Verdict.Inconclusive,
                Note = $"a reply could not be judged within {options.MaxStates} states",
            };
        var story = new Deviation(hello, Setup, history);
        if (!Fits)
            return result with
            {
                Verdict = Verdict.Failed,
                Findings = [story.Describe(repaired.Path.Count > android.Path.Count ? repaired : android)],
            };
        var deviation = story.Describe(android);
        return result with
        {
            Verdict = options.Strict ? Verdict.Failed : Verdict.Passed,
            Findings =
            [
                .. Defect
                    .In(repaired.Candidates[0].DefectAssumptions.Repaired)
                    .Select(defect =>
                        deviation with
                        {
                            Id = defect.Id,
                            Kind = FindingKind.Repair,
                            Summary = $"the driver does the right thing where Android has the defect {defect.Id}",
                            Details = [$"On Android: {defect.Cause}", $"It shows here: {deviation.Summary}."],
                        }
                    ),
            ],
        };
    }
}
