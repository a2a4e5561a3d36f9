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
    public string FailureList => KnownFailures.Write(Report);

    /// <summary>Each fault that fails the run, the commonest first.</summary>
    public IReadOnlyList<ConformanceCause> Causes =>
        [.. Report.Causes.Where(cause => cause.Excuse is null).Select(cause => new ConformanceCause(cause))];

    internal Report Report { get; }

    /// <summary>
    /// The whole report: each cause with its shortest run, and what was skipped and why.
    /// </summary>
    public override string ToString() =>
        string.Join(
            '\n',
            Report.Errors.Select(error => $"error: {error}").Append(ConformanceReport.Text(Report).ToString().Trim())
        );
}
