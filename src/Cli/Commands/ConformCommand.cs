using System.CommandLine;
using System.CommandLine.Parsing;
using ServiceLaunch.Conformance;
using ServiceLaunch.Output;
using ServiceLaunch.Reports;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli.Commands;

/// <summary>servicelaunch conform: tests a driver that is a program.</summary>
internal static class ConformCommand
{
    private const int DefaultTimeoutSeconds = 10;
    private const int LongestTimeoutSeconds = 86_400;

    public static Command Create(Terminal terminal)
    {
        var words = new Argument<string[]>("[PATH...] -- COMMAND")
        {
            Description =
                "Spec files or folders in place of the built-in suite; then, after --, the driver and its arguments.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var command = new ToolCommand(
            "conform",
            "Run the suite, then random scenarios, against another implementation's driver.",
            "conform -- python3 driver.py",
            "conform --api 28 --known-failures known.txt --save failures -- java -jar driver.jar"
        )
        {
            words,
        };
        var (selection, judging) = (command.AddSelection(), command.AddJudging(terminal));
        var seed = command.AddNumber("--seed", "The seed of the random scenarios. Default: 1.", least: 0);
        var count = command.AddNumber(
            "--random",
            $"How many random scenarios. Default: {ConformOptions.RandomCountForBlackBox}, or {ConformOptions.RandomCountForStepped} if stepped; 0 with a PATH and no --seed.",
            least: 0
        );
        var timeout = command.AddNumber(
            "--timeout",
            $"Seconds to wait for a reply, and twice as many for the first. Default: {DefaultTimeoutSeconds}."
        );
        var save = command.AddText("--save", "FOLDER", "Write the shortest run of each cause there as a spec.");
        var known = command.AddText(
            "--known-failures",
            "FILE",
            "Causes that are expected. One that no longer shows fails the run."
        );
        var writeKnown = command.AddText("--write-known-failures", "FILE", "Write every cause of this run there.");
        var publisher = new Publisher(command, terminal) { Text = ConformanceReport.Text };
        command.SetAction(parsed =>
        {
            var all = parsed.GetValue(words) ?? [];
            var driver = all[^parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count()..];
            if (driver.Length == 0)
                throw new UsageException("name the driver after --, as in: conform -- python3 driver.py");
            if (known(parsed) is not null && writeKnown(parsed) is not null)
                throw new UsageException("give --known-failures or --write-known-failures, not both");
            var (paths, chosen) = (all[..^driver.Length], selection(parsed));
            var patience = TimeSpan.FromSeconds(
                Math.Min(timeout(parsed) ?? DefaultTimeoutSeconds, LongestTimeoutSeconds)
            );
            var specs = SpecSet.Load(paths);
            if (writeKnown(parsed) is { } target)
                SafeFile.RequireReplaceable(target, KnownFailures.Kind);
            var namesRandom =
                seed(parsed) is not null
                || $"{chosen.Filter}".StartsWith($"{Topics.Random}/", StringComparison.Ordinal);
            var options = new ConformOptions
            {
                Judging = judging(parsed),
                Levels = chosen.Levels,
                IsWholeSuite = paths.Length == 0,
                Seed = seed(parsed) ?? 1,
                RandomCount = count(parsed) ?? (paths.Length == 0 || namesRandom ? null : 0),
                Includes = (name, position) =>
                    name.Contains(chosen.Filter ?? "", StringComparison.OrdinalIgnoreCase)
                    && chosen.Shard.Has(position),
                Known = known(parsed) is { } list ? KnownFailures.Read(list) : KnownFailures.None,
            };
            var outcome = ConformanceRunner.Run(() => new ProcessLink(driver, patience), chosen.Of(specs), options);
            var report = outcome.Report with
            {
                Errors = [.. specs.Errors, .. outcome.Report.Errors],
                Warnings = [.. specs.Warnings, .. outcome.Report.Warnings],
            };
            var files = save(parsed) is { } folder
                ? SafeFile.Specs(outcome.Specs().Select(spec => (Path.Combine(folder, $"{spec.Name}.yaml"), spec.Text)))
                : [];

            // A run that was cut short, or tried nothing, does not show what fails and must not replace a good list.
            var isWhole = !options.Judging.Cancellation.IsCancellationRequested && !report.NothingWasTried;
            if (writeKnown(parsed) is { } path && (isWhole || report.Errors.Count > 0))
                files.Add(new(path, KnownFailures.Write(report), KnownFailures.Kind));
            else if (writeKnown(parsed) is { } kept)
                report = report with { Notes = [.. report.Notes, $"Did not write {kept}: the run was not whole."] };
            return publisher.Publish(parsed, ConformanceReport.WithJson(report), files);
        });
        return command;
    }
}
