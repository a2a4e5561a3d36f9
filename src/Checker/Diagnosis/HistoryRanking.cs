using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Diagnosis.Scanning;

namespace ServiceLaunch.Diagnosis;

/// <summary>Weighs the histories of a cause against the evidence of one incident.</summary>
internal static class HistoryRanking
{
    /// <summary>
    /// Likeliest first. Where the evidence does not part two histories, the catalogue's order stands.
    /// </summary>
    public static List<WeighedHistory> Rank(Incident incident, DeviceLevels levels, Particulars particulars)
    {
        var shown = incident.Cause.Histories.SelectMany(history => Seen(incident, history.ShownBy)).ToList();
        return
        [
            .. incident
                .Cause.Histories.Select(Weigh)
                .OrderBy(each => each.Standing)
                .ThenByDescending(each => each.Standing == Standing.Likely ? each.Evidence.Count : 0),
        ];

        WeighedHistory Weigh(History history)
        {
            if (Seen(incident, history.ShownBy) is [_, ..] proof)
                return new(history, Standing.Shown, proof);
            List<Evidence> against =
            [
                .. Seen(incident, history.RuledOutBy),
                .. Misfits(history, incident, levels, particulars),
            ];
            if (against.Count > 0 || shown.Count > 0)
                return new(history, Standing.RuledOut, against.Count > 0 ? against : [shown[0]]);
            var hints = Seen(incident, history.SuggestedBy);
            return new(history, hints.Count > 0 ? Standing.Likely : Standing.Possible, hints);
        }
    }

    private static List<Evidence> Seen(Incident incident, IEnumerable<string> clues) =>
        [.. clues.Where(incident.Clues.ContainsKey).Select(id => incident.Clues[id])];

    private static IEnumerable<Evidence> Misfits(
        History history,
        Incident incident,
        DeviceLevels levels,
        Particulars particulars
    )
    {
        if (history.Levels.Intersect(levels.Range).IsEmpty)
            yield return new($"It needs {history.Levels}, and this is {levels.Range}.", levels.Reason?.Place);
        if (particulars.Target < history.LeastTarget)
        {
            yield return new(
                $"It needs a target of {history.LeastTarget} or more, and the app's is {particulars.Target}.",
                incident.Target?.Line.Place
            );
        }
    }
}
