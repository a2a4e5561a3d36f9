using ServiceLaunch.Checking;
using ServiceLaunch.Input;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch;

/// <summary>Checks specs from a test, as <c>servicelaunch check</c> does.</summary>
public static class SpecAssert
{
    /// <summary>Returns only if each spec in a file or folder holds in every interleaving.</summary>
    /// <param name="path">The file or folder.</param>
    /// <param name="api">The one level to check. By default each spec is checked at all of its own.</param>
    /// <param name="strict">Android's own defects fail too.</param>
    /// <param name="maxStates">The bound of each search.</param>
    /// <exception cref="CheckFailedException">A spec does not hold. The message has the shortest run.</exception>
    /// <exception cref="InconclusiveException">A search hit its bound, or no spec has the level.</exception>
    /// <exception cref="InvalidDataException">
    /// A spec cannot be read. The message names the place and the cause.
    /// </exception>
    public static void Holds(
        string path,
        int? api = null,
        bool strict = false,
        int maxStates = CheckOptions.DefaultMaxStates
    ) => Check(path, api, strict, maxStates);

    /// <summary>As <see cref="Holds"/>, for the YAML text of a spec.</summary>
    public static void TextHolds(
        string yaml,
        int? api = null,
        bool strict = false,
        int maxStates = CheckOptions.DefaultMaxStates
    ) => CheckText(yaml, api, strict, maxStates);

    /// <summary>
    /// As <see cref="Holds"/>, and returns the warnings, or with <paramref name="failOnWarnings"/> fails for any.
    /// </summary>
    public static IReadOnlyList<TestWarning> Check(
        string path,
        int? api = null,
        bool strict = false,
        int maxStates = CheckOptions.DefaultMaxStates,
        bool failOnWarnings = false
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return Judge(SpecSet.Load([path]), api, new() { Strict = strict, MaxStates = maxStates }, failOnWarnings);
    }

    /// <summary>As <see cref="Check"/>, for the YAML text of a spec.</summary>
    public static IReadOnlyList<TestWarning> CheckText(
        string yaml,
        int? api = null,
        bool strict = false,
        int maxStates = CheckOptions.DefaultMaxStates,
        bool failOnWarnings = false
    )
    {
        ArgumentNullException.ThrowIfNull(yaml);
        try
        {
            return Judge(
                new(SpecReader.Read(yaml, "spec"), []),
                api,
                new() { Strict = strict, MaxStates = maxStates },
                failOnWarnings
            );
        }
        catch (InputException e)
        {
            throw new InvalidDataException(e.Message);
        }
    }

    private static List<TestWarning> Judge(SpecSet specs, int? api, CheckOptions options, bool failOnWarnings)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.MaxStates, 1, "maxStates");
        if (specs.Errors.Count > 0)
            throw new InvalidDataException(string.Join('\n', specs.Errors));
        int[] levels = api is { } only ? [new TestOptions { Api = only }.Api] : [];
        var report = new Report("check", SpecChecker.CheckAll(specs.Scenarios(levels), options))
        {
            Warnings = specs.Warnings,
            FailsOnWarnings = failOnWarnings,
        };
        if (report.Results.Count == 0)
            throw new InconclusiveException($"Inconclusive: no spec is for API {api}, so nothing was checked.");
        if (report.ExitCode == 0)
            return report
                .AllWarnings()
                .ConvertAll(warning => new TestWarning(warning.Id, WarningList.Sentence(warning)));
        var text = TextReport
            .Of(report)
            .ToString()
            .Trim()
            .Replace("--max-states", "maxStates", StringComparison.Ordinal)
            .Replace("--fail-on-warnings", nameof(failOnWarnings), StringComparison.Ordinal);
        throw report.ExitCode == 1 ? new CheckFailedException(text) : new InconclusiveException(text);
    }
}
