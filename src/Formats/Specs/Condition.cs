namespace ServiceLaunch.Specs;

/// <summary>One <c>key=value</c> of a pattern.</summary>
/// <param name="Key">The key, as the manual spells it.</param>
/// <param name="Values">Every value that satisfies it: an exception comes with its subclasses.</param>
/// <param name="Holds">The test of an event.</param>
internal sealed record Condition(string Key, IReadOnlyList<object?> Values, Func<Event, bool> Holds);
