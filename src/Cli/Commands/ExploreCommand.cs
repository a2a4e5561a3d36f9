using System.CommandLine;
using ServiceLaunch.Exploration;
using ServiceLaunch.Input;
using ServiceLaunch.Reports;

namespace ServiceLaunch.Cli.Commands;

internal static class ExploreCommand
{
    private const int DefaultRuns = 20_000;

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "An AndroidManifest.xml, an APK, or a spec, which needs no steps.",
        };
        var command = new ToolCommand(
            "explore",
            "Search what callers, the user and the kernel can do to an app's services.",
            "explore AndroidManifest.xml --package com.example --save findings",
            "explore app.yaml --random --seed 7 --shard 1/4"
        )
        {
            file,
        };
        var (levels, strict, shard, manifest) = (
            command.AddApi(),
            command.AddStrict(),
            command.AddShard(),
            command.AddManifestOptions()
        );
        var depth = command.AddNumber(
            "--depth",
            $"Try every run of up to N outside steps. With --random, the length of a run. Default: as deep as about 10 s allow; {Explorer.DefaultRandomDepth} with --random.",
            least: 0
        );
        var maxStates = command.AddNumber("--max-states", "Give up a search after this many states, as inconclusive.");
        var maxMemory = command.AddNumber(
            "--max-memory",
            "Give up a search at N MB, as inconclusive. Default: 60% of the memory there is."
        );
        var threads = command.AddNumber(
            "--threads",
            "Default: one for each core. The findings are the same for any number."
        );
        var random = command.AddFlag("--random", "Take long random runs in place of the exhaustive search.");
        var (seed, runs) = (
            command.AddNumber("--seed", "The seed of the first random run. Default: 1.", least: 0),
            command.AddNumber("--runs", $"How many random runs. Default: {DefaultRuns}.")
        );
        var save = command.AddText("--save", "DIR", "Write a spec that reproduces each finding.");
        var publisher = new Publisher(command, terminal);
        command.SetAction(parsed =>
        {
            if (!random(parsed) && (seed(parsed) ?? runs(parsed)) is not null)
                throw new UsageException("--seed and --runs go with --random");
            var (share, firstSeed) = (shard(parsed), seed(parsed) ?? 1);
            var subject = ExplorationTarget.Read(parsed.GetRequiredValue(file), manifest(parsed));
            var report = new Explorer(
                subject,
                new()
                {
                    Depth = depth(parsed),
                    MaxStates = maxStates(parsed),
                    MaxBytes = (long?)maxMemory(parsed) << 20,
                    Threads = threads(parsed) is { } count ? Math.Min(count, 256) : null,
                    Strict = strict(parsed),
                    Seeds = random(parsed)
                        ?
                        [
                            .. share.Of(
                                Enumerable
                                    .Range(0, runs(parsed) ?? DefaultRuns)
                                    .Select(run => unchecked(firstSeed + run))
                            ),
                        ]
                        : null,
                    IsInShard = search => random(parsed) || share.Has(search),
                    OnProgress = terminal.Width == Page.Unbounded ? null : ProgressLine(terminal),
                    Cancellation = terminal.CatchInterrupt(),
                }
            ).Explore(levels(parsed));
            if (terminal.Width != Page.Unbounded)
                terminal.Error.Write($"\r{new string(' ', terminal.Width - 1)}\r");
            if (report.Results.Count == 0)
                throw new InputException(subject.Location, "--api names none of this spec's levels");
            return publisher.Publish(
                parsed,
                report,
                save(parsed) is { } folder ? Reproduction.Files(report, folder) : []
            );
        });
        return command;
    }

    private static Action<string> ProgressLine(Terminal terminal)
    {
        var next = 0L;
        return text =>
        {
            if (Environment.TickCount64 < next)
                return;
            next = Environment.TickCount64 + 100;
            terminal.Error.Write($"\r{SafeText.Of(text).PadRight(terminal.Width)[..(terminal.Width - 1)]}");
        };
    }
}
