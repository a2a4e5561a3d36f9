using ServiceLaunch.Protocol;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <param name="Strict">Whether a driver fails for doing the right thing where Android has a defect.</param>
/// <param name="MaxStates">How many steps may be tried to explain one reply.</param>
internal sealed record JudgeOptions(bool Strict = false, int MaxStates = Leeway.DefaultMaxStates);

/// <summary>Decides, reply by reply from a reset on, whether Android could have answered as a driver did.</summary>
internal sealed class Judge
{
    private readonly Hello hello;
    private readonly JudgeOptions options;
    private readonly Leeway[] ladder;
    private readonly List<Follower> followers = [];
    private readonly List<Exchange> history = [];

    public Judge(Hello hello, DeviceSetup setup, JudgeOptions options)
    {
        (this.hello, Setup, this.options, ladder) = (hello, setup, options, Leeway.Ladder(options.MaxStates));
        followers.Add(new(hello, setup, ladder[0]));
    }

    public DeviceSetup Setup { get; }

    public IReadOnlyList<Exchange> History => history;

    /// <summary>Whether every reply so far is explained.</summary>
    public bool Fits => followers[^1].Failure is null;

    /// <summary>One of the devices that fit, to look at or to try steps on. It is good until the next call.</summary>
    public Device Witness() => followers[^1].Load(followers[^1].Candidates[0]);

    /// <summary>A fresh device has nothing to do, so a wrong reply to a reset is told as that to a settle.</summary>
    public void ObserveReset(Reply reply)
    {
        var isRight = reply.Events.Count == 0 && (reply.State is null || StateComparison.Difference(reply.State, Witness().Inspector.Describe()) is null);
        if (!isRight) Observe(Step.Settle, reply);
    }

    /// <summary>Takes the next exchange, and says whether all still <see cref="Fits"/>. Once it does not, the rest is ignored.</summary>
    public bool Observe(Step step, Reply reply)
    {
        if (!Fits) return false;
        history.Add(new(step, reply));
        if (followers[^1].Follow(history[^1])) return true;
        while (followers.Count < ladder.Length)
        {
            followers.Add(new(hello, Setup, ladder[followers.Count]));
            if (history.TrueForAll(followers[^1].Follow)) return true;
        }

        return false;
    }

    public Result Conclude(string name, string topic)
    {
        var result = new Result(name, topic, Setup.Api, Verdict.Passed) { States = followers.Sum(follower => follower.States) };
        if (followers.Count < ladder.Length) return result;
        var (android, repaired) = (followers[^2], followers[^1]);
        if (Fits && repaired.Candidates[0].Stance.Repaired == 0) return result;
        if (!android.IsComplete || (!Fits && !repaired.IsComplete))
            return result with { Verdict = Verdict.Inconclusive, Note = $"a reply could not be judged within {options.MaxStates} states" };
        var story = new Deviation(hello, Setup, history);
        if (!Fits) return result with { Verdict = Verdict.Failed, Findings = [story.Describe(repaired.Path.Count > android.Path.Count ? repaired : android)] };
        var deviation = story.Describe(android);
        return result with
        {
            Verdict = options.Strict ? Verdict.Failed : Verdict.Passed,
            Findings = [.. Defect.In(repaired.Candidates[0].Stance.Repaired).Select(defect => deviation with
            {
                Id = defect.Id,
                Kind = FindingKind.Repair,
                Summary = $"the driver does the right thing where Android has the defect {defect.Id}",
                Details = [$"On Android: {defect.Cause}", $"It shows here: {deviation.Summary}."],
            })],
        };
    }
}
