using ServiceLaunch.Input;

namespace ServiceLaunch.Conformance;

/// <summary>What one reply has to be explained by.</summary>
/// <param name="Refused">Requests that were refused, in order, since the last reply that had events.</param>
/// <param name="Step">
/// The request that was then carried out. Null asks only whether the refusals can happen, with any events.
/// </param>
/// <param name="EventLanes">The events.</param>
/// <param name="State">The state afterwards, if it was given.</param>
internal sealed record ReplyConstraint(IReadOnlyList<Step> Refused, Step? Step, EventLanes EventLanes, Node? State);
