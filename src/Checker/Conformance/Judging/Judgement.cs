using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>What the judge made of one conversation, from a reset on.</summary>
internal sealed record Judgement(Hello Hello, DeviceSetup Setup, IReadOnlyList<Exchange> History)
{
    /// <summary>In the order that they show. With none, and no other remark, the driver did as Android does.</summary>
    public IReadOnlyList<Departure> Departures { get; init; } = [];

    /// <summary>The defects of Android that the driver does not have, and where that shows.</summary>
    public IReadOnlyList<(Defect Defect, Departure Departure)> Repairs { get; init; } = [];

    /// <summary>The steps that were sent to a running driver, with their processes by name.</summary>
    public IReadOnlyList<Step> Sent { get; init; } = [];

    /// <summary>Why the judge could not decide.</summary>
    public string? Undecided { get; init; }

    /// <summary>Why the conversation was cut short or never began.</summary>
    public string? Skipped { get; init; }

    /// <summary>Whether a departure left some of what followed it unjudged.</summary>
    public bool HasLostTrack { get; init; }

    /// <summary>The events that the driver sent, though its hello does not list them.</summary>
    public IReadOnlyCollection<EventKind> Ignored { get; init; } = [];

    public long States { get; init; }

    /// <summary>Whether any event or state was compared with Android's.</summary>
    public bool HasEvidence =>
        History.Any(each =>
            !each.IsRefused && (each.Reply.Events.Count > 0 || each.Reply.State?.Map is { Count: > 0 })
        );
}
