using ServiceLaunch.Results;

namespace ServiceLaunch;

/// <summary>One fault of a driver, however many scenarios it fails.</summary>
public sealed class ConformanceCause
{
    private readonly FoundCause cause;

    internal ConformanceCause(FoundCause cause) => this.cause = cause;

    /// <summary>Its stable name, for <see cref="ConformanceOptions.Allow"/>.</summary>
    public string Id => cause.Id;

    /// <summary>What the driver does.</summary>
    public string Summary => cause.Summary;

    /// <summary>What Android does.</summary>
    public string Rule => cause.Rule;

    /// <summary>How many scenarios show it, counting each level.</summary>
    public int Count => cause.Scenarios.Count;

    /// <summary>The id and the summary.</summary>
    public override string ToString() => $"{Id}: {Summary}";
}
