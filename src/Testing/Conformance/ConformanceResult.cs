using ServiceLaunch.Conformance;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;

namespace ServiceLaunch;

/// <summary>How a driver did. Assert on <see cref="Conforms"/>, with <see cref="ToString"/> as the message.</summary>
public sealed class ConformanceResult
{
    internal ConformanceResult(Report report) => Report = report;

    /// <summary>
    /// Whether something was tried, nothing but known failures failed, nothing was inconclusive, and the driver never
    /// broke.
    /// </summary>
    public bool Conforms => Report.ExitCode == 0;

    /// <summary>How many scenarios passed, counting each level.</summary>
    public int Passed => Report.Count(Verdict.Passed);

    /// <summary>How many failed.</summary>
    public int Failed => Report.Count(Verdict.Failed);

    /// <summary>How many the driver could not run, or is known to fail.</summary>
    public int Skipped => Report.Count(Verdict.Skipped);

    /// <summary>The failures, as the text of a file for <see cref="ConformanceOptions.KnownFailures"/>.</summary>
    public string FailureList => KnownFailures.Write(Report.Results);

    internal Report Report { get; }

    /// <summary>
    /// The whole report: each deviation with its run, what was skipped and why, and the score by topic.
    /// </summary>
    public override string ToString() =>
        string.Join(
            '\n',
            Report.Errors.Select(error => $"error: {error}").Append(TextReport.Of(Report).ToString().Trim())
        );
}
