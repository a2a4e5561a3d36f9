using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Diagnosis.Scanning;
using ServiceLaunch.Projects;

namespace ServiceLaunch.Diagnosis;

/// <summary>From a log to its causes, the histories that fit its evidence, and their proved fixes.</summary>
/// <param name="project">The app that wrote the log, if the user has it at hand.</param>
internal sealed class Explainer(Project? project = null)
{
    private readonly ProjectClues? projectClues = project is null ? null : new(project);

    /// <summary>The app that the user asks about, among all those of a device's log. A project's comes first.</summary>
    public string? Package
    {
        get => project?.Manifest.Package.Text ?? field;
        init;
    }

    /// <summary>The app's target SDK, if the user knows. What the log itself says comes first.</summary>
    public int? Target { get; init; }

    /// <summary>The levels that the device may have, if the user knows.</summary>
    public IReadOnlyList<int> Levels { get; init; } = [];

    /// <summary>False only ranks the histories, and runs none.</summary>
    public bool Proves { get; init; } = true;

    public Explanation Explain(Stream log, string name)
    {
        var scan = LogScan.Of(log, name);
        List<CauseDiagnosis> causes = [.. scan.Conclude().Select(incidents => Diagnose(incidents, scan.Device))];
        return new(causes, causes.Count == 0 ? [.. scan.NearMisses] : [], scan.LineCount)
        {
            Warnings = [.. project?.Warnings ?? [], .. DiagnosisWarnings.Of(causes, Package)],
        };
    }

    private CauseDiagnosis Diagnose(List<Incident> incidents, DeviceFacts device)
    {
        // Of several services the user's own comes first, and then one that crashed.
        incidents =
        [
            .. incidents.OrderByDescending(each => (IsOwn(each), IsOwn(each) && each.Package is not null, each.Threw)),
        ];
        var incident = incidents[0];
        incident.Target ??= device.Target;
        var (levels, particulars) = (DeviceLevels.Of(incident, device, Levels), Particulars.Of(incident));
        levels.JudgeDeadline(incident);
        particulars = particulars with { Target = particulars.Target ?? Target };
        if (projectClues is not null && IsOwn(incident))
            particulars = projectClues.Apply(incident, particulars);
        var isDotNet = device.IsDotNet || incident.Entries.Exists(DeviceFacts.ShowsDotNet);
        var histories = HistoryRanking
            .Rank(incident, levels, particulars)
            .Select(history => WithFix(history, particulars, isDotNet))
            .Select(history => history with { Proof = Prove(incident.Cause, history, levels, particulars) });
        return new()
        {
            Cause = incident.Cause,
            Services = [.. incidents.Select(each => each.Service?.Class).OfType<string>().Distinct()],
            Particulars = particulars,
            Levels = levels,
            Lines = [.. incident.Lines.OrderBy(line => (line.Place.File, line.Place.Line))],
            Count = incidents.Sum(each => each.Count),
            Caveat = incident.Caveat,
            IsOwn = IsOwn(incident),
            Threw = incident.Threw,
            Histories = [.. histories],
        };
    }

    private bool IsOwn(Incident incident) =>
        Package is not null && (incident.MayBeOf(Package) || projectClues?.Declares(incident) == true);

    private static WeighedHistory WithFix(WeighedHistory weighed, Particulars particulars, bool isDotNet)
    {
        var (history, type) = (weighed.History, weighed.History.Spec?.Type ?? ForegroundTypes.DataSync);
        var code = history.Code.Where(snippet => (snippet.Language == Snippet.CSharp) == isDotNet).ToList();
        var namesType = code.Exists(snippet => Particulars.DependsOnType(snippet.Text));
        return weighed with
        {
            StockType = namesType && particulars.Type is null ? type : null,
            Fix = particulars.Fill(history.Fix, type),
            Code = code.ConvertAll(snippet => snippet with { Text = particulars.Fill(snippet.Text, type) }),
        };
    }

    private Proof? Prove(Cause cause, WeighedHistory weighed, DeviceLevels levels, Particulars particulars) =>
        Proves
        && weighed is { Standing: not Standing.RuledOut, History.Spec: { } template }
        && levels.ModelledWithin(template.Levels) is [_, ..] modelled
            ? new HistoryProver(cause, weighed.History, template, modelled).Prove(particulars)
            : null;
}
