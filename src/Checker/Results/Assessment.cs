using ServiceLaunch.Baselines;
using ServiceLaunch.Input;

namespace ServiceLaunch.Results;

/// <summary>
/// How far a finding of <c>explore</c> is known to hold for the real app, and whether it fails the run.
/// </summary>
/// <param name="Cause">A name for what goes wrong, such as "stop-race". Baselines and SARIF rules go by it.</param>
/// <param name="Certainty">Whether the declarations alone make it happen.</param>
internal sealed record Assessment(string Cause, Certainty Certainty)
{
    /// <summary>How the line of a finding's details starts that names its other services.</summary>
    public const string LikewiseLead = "Likewise: ";

    /// <summary>What tells it from others of the same cause, such as the permission that is missing.</summary>
    public string? Detail { get; init; }

    public Likelihood Likelihood { get; init; } = Likelihood.Unknown;

    /// <summary>The services that it befalls, the finding's subject first.</summary>
    public IReadOnlyList<AffectedService> Services { get; init; } = [];

    public bool Fails { get; init; }

    /// <summary>A baseline lists it, so it fails nothing and is only counted.</summary>
    public bool IsInBaseline { get; init; }

    public BaselineEntry EntryOf(AffectedService service) => BaselineEntry.Of(Cause, service.Component, Detail);
}

/// <summary>Whether a finding follows from what was read.</summary>
internal enum Certainty
{
    /// <summary>The declarations alone make it happen.</summary>
    Proved,

    /// <summary>It depends on code, or on a library's manifest that was not seen.</summary>
    Possible,
}

/// <summary>What the app's source suggests about a finding. It ranks findings and proves none.</summary>
internal enum Likelihood
{
    Likely,
    Unknown,
    Unlikely,
}

/// <summary>A service that a finding befalls, where it is declared, and what its source suggests.</summary>
internal sealed record AffectedService(Name Component, Location? Location, IReadOnlyList<Hint> Hints);

/// <summary>
/// What a text search saw in the source, or did not see, in a few words such as "stopped from outside".
/// </summary>
internal sealed record Hint(string Text, Location? Location = null);
