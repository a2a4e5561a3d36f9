using System.Globalization;
using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Diagnosis.Scanning;

namespace ServiceLaunch.Diagnosis;

/// <summary>The levels on which an incident may have happened, and how that is known.</summary>
/// <param name="Range">It is never empty.</param>
/// <param name="Reason">Null if it is just the range of the cause.</param>
internal sealed record DeviceLevels(LevelRange Range, Evidence? Reason)
{
    /// <summary>The log's clock and Android's timer start a little apart.</summary>
    private static readonly TimeSpan Slack = TimeSpan.FromSeconds(1);

    /// <summary>
    /// What the user gave counts first. A level that the paste states counts only where Android's wording allows it,
    /// since a thread may speak of several devices.
    /// </summary>
    public static DeviceLevels Of(Incident incident, DeviceFacts device, IReadOnlyList<int> given)
    {
        var possible = incident.Cause.Levels;
        if (given.Where(possible.Contains).ToList() is [_, ..] chosen)
            return new(new(chosen.Min(), chosen.Max()), new("--api gives the level.", null));
        var implied = ImpliedBy(incident);
        if (device.Levels.Where(level => implied.Range.Contains(level.Key)).ToList() is not [var first, ..] stated)
            return implied;
        var range = new LevelRange(stated.Min(level => level.Key), stated.Max(level => level.Key));
        return new(range, new("The paste states the version of Android.", first.Value.Place));
    }

    /// <summary>The model's levels that are in both ranges, or else the nearest that is in the given one.</summary>
    public List<int> ModelledWithin(LevelRange usable)
    {
        var levels = Platform.Levels.Where(usable.Contains).ToList();
        return levels.FindAll(Range.Contains) is [_, ..] exact
            ? exact
            : [.. levels.OrderBy(api => Math.Abs(api - Range.First)).Take(1)];
    }

    /// <summary>Compares the time from a start to its failure with the deadlines for startForeground.</summary>
    public void JudgeDeadline(Incident incident)
    {
        var deadlines = ModelledWithin(incident.Cause.Levels)
            .Select(api => TimeSpan.FromMilliseconds(Platform.Of(api).ForegroundDeadline))
            .ToList();
        if (incident.Start is not var (start, age) || deadlines.Count == 0)
            return;
        var detail = string.Create(
            CultureInfo.InvariantCulture,
            $"It took {age.TotalSeconds:0.###} s from this start."
        );
        if (age < deadlines.Min())
            incident.Infer(Inference.StoppedEarly, meaning => new($"{meaning} {detail}", start.Place));
        else if (deadlines.Exists(deadline => age >= deadline && age <= deadline + Slack))
            incident.Infer(Inference.DeadlinePassed, meaning => new($"{meaning} {detail}", start.Place));
    }

    private static DeviceLevels ImpliedBy(Incident incident)
    {
        var implied = new DeviceLevels(incident.Cause.Levels, null);
        foreach (var clue in incident.Cause.Clues.Where(clue => incident.Clues.ContainsKey(clue.Id)))
        {
            if (implied.Range.Intersect(clue.Levels) is var narrower && narrower.IsEmpty)
                return new(incident.Cause.Levels, null);
            if (narrower != implied.Range)
                implied = new(narrower, incident.Clues[clue.Id]);
        }

        return implied;
    }
}
