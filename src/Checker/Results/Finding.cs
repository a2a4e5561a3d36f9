using System.Text.Json.Nodes;
using ServiceLaunch.Input;

namespace ServiceLaunch.Results;

/// <summary>Something wrong, and the shortest run that shows it.</summary>
/// <param name="Id">A rule, a defect, or a short name such as "expect" or "crash".</param>
/// <param name="Kind">What sort of thing it is.</param>
/// <param name="Api">The level of the run.</param>
/// <param name="Summary">One sentence that says what is wrong.</param>
internal sealed record Finding(string Id, FindingKind Kind, int Api, string Summary)
{
    public Location? Location { get; init; }

    /// <summary>The service, connection or process that it concerns.</summary>
    public Name? Subject { get; init; }

    /// <summary>Further lines: the rule, the cause, how to avoid it, what Android could have done.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    /// <summary>It ends with the step at which the finding shows.</summary>
    public Run? Run { get; init; }

    /// <summary>
    /// Which event of the run's last step is the offending one. Null if the fault is something that did not happen.
    /// </summary>
    public int? MarkedEvent { get; init; }

    /// <summary>For a deviation of another implementation, the id of its cause.</summary>
    public string? Cause { get; init; }

    /// <summary>For a finding of explore, how sure it is.</summary>
    public Assessment? Assessment { get; init; }

    /// <summary>Keys that only one command's findings have in the JSON report.</summary>
    public JsonObject? ExtraJson { get; init; }

    public static Finding Of(Violation violation, Run run, IReadOnlyList<Event> lastEvents)
    {
        var details = new List<string>();
        if (violation.Rule is { } rule)
            details.Add($"Rule {rule.Id}: {rule.Sentence}");
        if (violation.Defect is { } defect)
            details.AddRange($"Cause: {defect.Cause}", $"To avoid it: {defect.Avoidance}");
        var offending = violation.Rule is { NeedsOnlyEvents: true }
            ? lastEvents
                .ToList()
                .FindLastIndex(each => each.Service == violation.Subject || each.Connection == violation.Subject)
            : -1;
        return new(
            violation.Id,
            violation.Defect is null ? FindingKind.Rule : FindingKind.Defect,
            run.Setup.Api,
            violation.Detail
        )
        {
            Subject = violation.Subject,
            Details = details,
            Run = run,
            MarkedEvent = offending < 0 ? null : offending,
        };
    }
}
