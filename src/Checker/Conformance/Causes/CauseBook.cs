using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>The causes that one driver has been seen to have, each with the simplest deviation that shows it.</summary>
internal sealed class CauseBook
{
    private readonly List<Diagnosis> diagnoses = [];
    private readonly Dictionary<Cause, Deviation> examples = [];

    /// <summary>The id of every known cause and of every shape.</summary>
    public static IEnumerable<string> Ids => Signatures.All.Select(each => each.Cause.Id).Concat(Shapes.Ids).Distinct();

    /// <summary>What is wrong with a user's list of ids, if anything.</summary>
    public static string? Objection(IReadOnlyCollection<string> ids) =>
        ids.Count > 0 && ids.Except(Ids).FirstOrDefault() is { } unknown
            ? Suggestion.Unknown("cause", unknown, Ids)
            : null;

    /// <summary>
    /// The order in which to enter deviations. The graver account for the lesser, the general for the special, and one
    /// call at a time is easier to blame than a race.
    /// </summary>
    public static IEnumerable<Deviation> InOrderOfEvidence(IEnumerable<Deviation> deviations) =>
        deviations
            .OrderBy(each => each.Symptom.Kind != SymptomKind.InsideCall)
            .ThenBy(each => each.FollowsRace && !Diagnosis.NeedsRace(each))
            .ThenBy(each => each.Symptom.Key != EventKeys.StartId)
            .ThenByDescending(each => each.Symptom.Reach)
            .ThenBy(each => each.Complexity);

    /// <summary>What a deviation looks like, taken by itself.</summary>
    public static Cause NameOf(Deviation deviation) => Signatures.Find(deviation)?.Cause ?? Shapes.Of(deviation);

    public Deviation ExampleOf(Cause cause) => examples[cause];

    /// <summary>The cause of a deviation, of those entered so far, or null if it is something new.</summary>
    public Cause? Find(Deviation deviation)
    {
        var name = NameOf(deviation);
        return examples.ContainsKey(name) ? name : Explanation(deviation);
    }

    /// <summary>
    /// Gives the cause of a deviation, which becomes the example of a new one if none so far explains it.
    /// </summary>
    public Cause Enter(Deviation deviation)
    {
        var name = NameOf(deviation);
        if (Explanation(deviation) is { } known)
            return examples.ContainsKey(name) ? name : known;
        name = WiderCause(name) ?? name;
        var diagnosis = new Diagnosis(deviation) { Cause = name };
        if (!diagnoses.Exists(each => each.Cause == name && each.Trigger == diagnosis.Trigger))
            diagnoses.Add(diagnosis);
        examples.TryAdd(name, deviation);
        return name;
    }

    private Cause? Explanation(Deviation deviation) =>
        (diagnoses.Find(each => each.Explains(deviation)) ?? InDisguise(deviation))?.Cause;

    /// <summary>
    /// In a race of processes, the schedule that fits best may be one in which a missing event was never due. It then
    /// fails further on, over something else.
    /// </summary>
    private Diagnosis? InDisguise(Deviation deviation)
    {
        var judgement = deviation.Judgement;
        if (
            !judgement.Hello.CouplesServices(judgement.Setup)
            || !(deviation.FollowsRace || deviation.HasScripts)
            || examples.ContainsKey(NameOf(deviation))
        )
            return null;
        var pervasive = diagnoses.FindAll(each => each.Pervasive is not null);
        return pervasive.Count > 0 && deviation.VanishesWithout(pervasive.Select(each => each.Pervasive!))
            ? pervasive.Find(each => deviation.VanishesWithout([each.Pervasive!])) ?? pervasive[0]
            : null;
    }

    /// <summary>
    /// A known cause that already says as much, so that one fault does not get a third name.
    /// </summary>
    private Cause? WiderCause(Cause cause)
    {
        if (cause == KnownCauses.BindAfterUnbind && examples.ContainsKey(KnownCauses.BindForEachClient))
            return KnownCauses.BindForEachClient;

        // If a weak bind both creates a service and holds it, the flag is simply ignored.
        Cause[] holding = [KnownCauses.WeakBindKeepsAlive, KnownCauses.WeakBindOutlastsStop];
        return
            holding.Contains(cause) && examples.ContainsKey(KnownCauses.WeakBindCreates) && !examples.ContainsKey(cause)
            ? Array.Find(holding, examples.ContainsKey)
            : null;
    }
}
