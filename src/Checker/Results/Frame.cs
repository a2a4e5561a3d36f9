using ServiceLaunch.Runtime;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Results;

/// <summary>One step of a run, with all that it did and the state that it left.</summary>
/// <param name="Step">It names its process by pid.</param>
/// <param name="Process">The name of that process, if the step has one.</param>
/// <param name="Message">What a run step took off the queue.</param>
/// <param name="Events">The events.</param>
/// <param name="Violations">The rules and defects that it ran into.</param>
/// <param name="Trace">The call chain.</param>
/// <param name="State">The state afterwards.</param>
internal sealed record Frame(
    Step Step,
    Name? Process,
    MessageKind? Message,
    IReadOnlyList<Event> Events,
    IReadOnlyList<Violation> Violations,
    IReadOnlyList<TraceEntry> Trace,
    DeviceView State
)
{
    /// <summary>Words for a step that the protocol does not have, such as a call of a user's binder.</summary>
    public string? Label { get; init; }

    /// <summary>The step in a few words.</summary>
    public string Phrase => Label ?? (Message is { } message ? $"run {message.Word()}" : Phrases.Of(Step));
}
