namespace ServiceLaunch.Model;

/// <summary>One permitted move of a machine.</summary>
internal sealed record Transition(string Machine, string From, string Trigger, string To);
