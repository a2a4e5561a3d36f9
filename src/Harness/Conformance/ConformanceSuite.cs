using ServiceLaunch.Conformance;
using ServiceLaunch.Input;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch;

/// <summary>Another implementation of Android's services, behind the driver protocol. If it is <see cref="IDisposable"/> it is disposed.</summary>
public interface IDriver
{
    /// <summary>Answers one JSON request with one JSON reply. It is called on the test's thread, with no timeout.</summary>
    string Answer(string request);
}

/// <summary>Tests a driver that is a C# object, as <c>servicelaunch conform</c> tests a program.</summary>
public static class ConformanceSuite
{
    /// <summary>Runs the specs and then the random scenarios.</summary>
    /// <param name="create">Makes the driver. It is called again for a fresh one after a driver has thrown or sent a bad reply.</param>
    /// <param name="options">What to run. By default, everything.</param>
    /// <exception cref="InvalidDataException">The file of known failures cannot be read.</exception>
    public static ConformanceResult Run(Func<IDriver> create, ConformanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(create);
        options ??= new();
        var specs = SpecSet.Load(options.Specs);
        var report = Conformer.Run(() => new ObjectLink(create()), specs.Filter(options.Filter).Scenarios(options.Apis), new()
        {
            Judging = new(options.Strict),
            Levels = options.Apis,
            Seed = options.Seed,
            RandomCount = options.RandomScenarios,
            Includes = (name, _) => name.Contains(options.Filter ?? "", StringComparison.OrdinalIgnoreCase),
            Known = ReadKnown(options.KnownFailures),
        });
        return new(report with { Errors = [.. specs.Errors, .. report.Errors] });
    }

    private static KnownFailures ReadKnown(string? path)
    {
        try
        {
            return path is null ? KnownFailures.None : KnownFailures.Read(path);
        }
        catch (InputException e)
        {
            throw new InvalidDataException(e.Message);
        }
    }
}

/// <summary>What <see cref="ConformanceSuite.Run"/> runs.</summary>
public sealed class ConformanceOptions
{
    /// <summary>Spec files or folders. With none, the built-in suite.</summary>
    public IReadOnlyList<string> Specs { get; init; } = [];

    /// <summary>Only these API levels. With none, all that the driver has.</summary>
    public IReadOnlyList<int> Apis { get; init; } = [];

    /// <summary>Only the scenarios whose topic, name or path holds this text.</summary>
    public string? Filter { get; init; }

    /// <summary>The seed of the random scenarios.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How many random scenarios to run, over all levels. By default, as many as the command runs.</summary>
    public int? RandomScenarios { get; init; }

    /// <summary>Fail a driver that does the right thing where Android has a defect.</summary>
    public bool Strict { get; init; }

    /// <summary>The path of a file of scenarios that are expected to fail. One that passes fails the run.</summary>
    public string? KnownFailures { get; init; }
}

/// <summary>How a driver did. Assert on <see cref="Conforms"/>, with <see cref="ToString"/> as the message.</summary>
public sealed class ConformanceResult
{
    internal ConformanceResult(Report report) => Report = report;

    /// <summary>Whether something was tried, nothing but known failures failed, nothing was inconclusive, and the driver never broke.</summary>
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

    /// <summary>The whole report: each deviation with its run, what was skipped and why, and the score by topic.</summary>
    public override string ToString() => string.Join('\n', Report.Errors.Select(error => $"error: {error}").Append(TextReport.Of(Report).ToString().Trim()));
}
