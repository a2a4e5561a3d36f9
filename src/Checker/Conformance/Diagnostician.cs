using ServiceLaunch.Generation;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Finds the cause of each deviation of a running driver. One that is new is run again, one call at a time and then
/// with ever fewer steps, before it is named: only the shortest run shows what it takes.
/// </summary>
/// <param name="book">The causes so far.</param>
/// <param name="replay">Runs a sample on the driver. Null if the driver broke.</param>
internal sealed class Diagnostician(CauseBook book, Func<Sample, Judgement?> replay)
{
    /// <summary>The requests that shrinking one deviation may cost.</summary>
    private const int ShrinkingBudget = 15_000;

    private const int MostShrunk = 60;

    private int shrunk;

    /// <summary>The steps up to where a deviation shows.</summary>
    public static Sample SampleOf(Deviation deviation) =>
        new(deviation.Judgement.Setup, [.. deviation.Judgement.Sent.Take(deviation.Departure.Stretch.End + 1)]);

    /// <summary>The causes of deviations that were seen together.</summary>
    public Dictionary<Deviation, Cause> Diagnose(IEnumerable<Deviation> deviations) =>
        CauseBook.InOrderOfEvidence(deviations).ToDictionary(each => each, Diagnose);

    private static bool IsSameFault(Deviation original, Deviation other) =>
        other.Symptom == original.Symptom
        && (original.FollowsRace || !other.FollowsRace)
        && (
            original.FollowsRace || Signatures.Find(original) is not { } known || CauseBook.NameOf(other) == known.Cause
        );

    private static Sample OneCallAtATime(Sample sample) =>
        sample with
        {
            Steps =
            [
                .. sample
                    .Steps.Where(step => !step.IsInternal && step.Op != Op.Settle)
                    .SelectMany(step => new[] { step, Step.Settle }),
            ],
        };

    private Cause Diagnose(Deviation deviation)
    {
        if (book.Find(deviation) is not null || ++shrunk > MostShrunk)
            return book.Enter(deviation);
        var calm = deviation.FollowsRace ? NewIn(OneCallAtATime(SampleOf(deviation))).FirstOrDefault() : null;
        var cause = book.Enter(Shrink(calm ?? deviation));
        return book.Find(deviation) ?? cause;
    }

    private IEnumerable<Deviation> NewIn(Sample sample) =>
        replay(sample) is { } judgement
            ? CauseBook.InOrderOfEvidence(Deviation.AllOf(judgement)).Where(each => book.Find(each) is null)
            : [];

    private Deviation Shrink(Deviation original)
    {
        var (budget, smallest) = (ShrinkingBudget, original);
        Shrinking.Minimise(SampleOf(original), candidate =>
        {
            if ((budget -= candidate.Steps.Count + 1) < 0)
                return false;
            var same = NewIn(candidate).FirstOrDefault(other => IsSameFault(smallest, other));
            smallest = same ?? smallest;
            return same is not null;
        });
        return smallest;
    }
}
