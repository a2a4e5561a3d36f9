using System.CommandLine;
using System.CommandLine.Parsing;
using ServiceLaunch.Conformance;
using ServiceLaunch.Generation;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli.Commands;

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
        var (selection, judging) = (command.AddSelection(), command.AddJudging());
        var seed = command.AddNumber("--seed", "The seed of the random scenarios. Default: 1.", least: 0);
        var count = command.AddNumber(
            "--random",
            $"How many random scenarios. Default: {ConformOptions.RandomCountForBlackBox}, or {ConformOptions.RandomCountForStepped} if stepped.",
            least: 0
        );
        var timeout = command.AddNumber(
            "--timeout",
            $"Seconds to wait for a reply, and twice as many for the first. Default: {DefaultTimeoutSeconds}."
        );
        var save = command.AddText("--save", "FOLDER", "Write each shrunk random failure there as a spec.");
        var known = command.AddText(
            "--known-failures",
            "FILE",
            "Scenarios that are expected to fail. One that passes fails the run."
        );
        var writeKnown = command.AddText("--write-known-failures", "FILE", "Write every failure of this run there.");
        var publisher = new Publisher(command, terminal);
        command.SetAction(parsed =>
        {
            var all = parsed.GetValue(words) ?? [];
            var driver = all[^parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count()..];
            if (driver.Length == 0)
                throw new UsageException("name the driver after --, as in: conform -- python3 driver.py");
            if (known(parsed) is not null && writeKnown(parsed) is not null)
                throw new UsageException("give --known-failures or --write-known-failures, not both");
            var (chosen, patience) = (
                selection(parsed),
                TimeSpan.FromSeconds(Math.Min(timeout(parsed) ?? DefaultTimeoutSeconds, LongestTimeoutSeconds))
            );
            var failures = new List<(Result, Sample)>();
            var options = new ConformOptions
            {
                Judging = judging(parsed),
                Levels = chosen.Levels,
                Seed = seed(parsed) ?? 1,
                RandomCount = count(parsed),
                Includes = (name, position) =>
                    name.Contains(chosen.Filter ?? "", StringComparison.OrdinalIgnoreCase)
                    && chosen.Shard.Has(position),
                Known = known(parsed) is { } list ? KnownFailures.Read(list) : KnownFailures.None,
                ListsEveryFailure = writeKnown(parsed) is not null,
                OnShrunk = (result, sample) => failures.Add((result, sample)),
            };
            var specs = SpecSet.Load(all[..^driver.Length]);
            var report = ConformanceRunner.Run(() => new ProcessLink(driver, patience), chosen.Of(specs), options);

            // A run with a broken driver does not show what fails, and must not replace a good list.
            List<(string Path, string Text)> files =
            [
                .. save(parsed) is { } folder ? failures.Select(failure => AsSpec(folder, failure)) : [],
            ];
            if (writeKnown(parsed) is { } path && report.Errors.Count == 0)
                files.Add((path, KnownFailures.Write(report.Results)));
            return publisher.Publish(parsed, report with { Errors = [.. specs.Errors, .. report.Errors] }, files);
        });
        return command;
    }

    private static (string, string) AsSpec(string folder, (Result Result, Sample Sample) failure)
    {
        var (result, sample) = failure;
        var name = $"{result.Topic}-{result.Name}-api{result.Api}";
        return (
            Path.Combine(folder, $"{name}.yaml"),
            new SpecWriter(sample.Setup) { About = result.Findings[0].Summary }.Write(name, sample.Steps)
        );
    }
}
