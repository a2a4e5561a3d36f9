using ServiceLaunch.Baselines;
using ServiceLaunch.Input;
using ServiceLaunch.Results;

namespace ServiceLaunch.Exploration;

/// <summary>
/// One cause that befalls one service at one level. Those that say the same are merged into one finding.
/// </summary>
/// <param name="Cause">One of the <see cref="Causes"/>, or the id of a rule or a defect.</param>
/// <param name="Service">It may be another than the finding's subject, which is then declared alike.</param>
/// <param name="Finding">What to say, and the run.</param>
internal sealed record Occurrence(string Cause, Name Service, Finding Finding)
{
    /// <summary>
    /// What tells it from others of the same cause and service, such as the permission that is missing.
    /// </summary>
    public string? Detail { get; init; }

    /// <summary>Occurrences with different keys are never merged.</summary>
    public string Key
    {
        get => field ?? $"{Cause} {Detail}";
        init;
    }

    /// <summary>False if a check of the declarations found it.</summary>
    public bool IsFromSearch { get; init; }

    public Certainty Certainty { get; init; } = Certainty.Possible;

    public Likelihood Likelihood { get; init; } = Likelihood.Unknown;

    /// <summary>Where the service is declared.</summary>
    public Location? Location { get; init; }

    public IReadOnlyList<Hint> Hints { get; init; } = [];

    public BaselineEntry Entry => BaselineEntry.Of(Cause, Service, Detail);
}
