using ServiceLaunch.Conformance;
using ServiceLaunch.Input;
using ServiceLaunch.Specs;

namespace ServiceLaunch;

/// <summary>Tests a driver that is a C# object, as <c>servicelaunch conform</c> tests a program.</summary>
public static class ConformanceSuite
{
    /// <summary>Runs the specs and then the random scenarios.</summary>
    /// <param name="create">
    /// Makes the driver. It is called again for a fresh one after a driver has thrown or sent a bad reply, and to
    /// see whether a fault shows without the scenarios before it.
    /// </param>
    /// <param name="options">What to run. By default, everything.</param>
    /// <exception cref="ArgumentException">An allowed id is not that of any cause.</exception>
    /// <exception cref="InvalidDataException">The file of known failures cannot be read.</exception>
    public static ConformanceResult Run(Func<IDriver> create, ConformanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(create);
        options ??= new();
        if (CauseBook.Objection(options.Allow) is { } objection)
            throw new ArgumentException(objection, nameof(options));
        var specs = SpecSet.Load(options.Specs);
        var (report, _) = ConformanceRunner.Run(
            () => new ObjectLink(create()),
            specs.Filter(options.Filter).Scenarios(options.Apis),
            new()
            {
                Judging = new(options.Strict) { Allowed = options.Allow },
                IsWholeSuite = options.Specs.Count == 0,
                Levels = options.Apis,
                Seed = options.Seed,
                RandomCount = options.RandomScenarios,
                Includes = (name, _) => name.Contains(options.Filter ?? "", StringComparison.OrdinalIgnoreCase),
                Known = ReadKnown(options.KnownFailures),
            }
        );
        return new(
            report with
            {
                Errors = [.. specs.Errors, .. report.Errors],
                Warnings = [.. specs.Warnings, .. report.Warnings],
            }
        );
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
