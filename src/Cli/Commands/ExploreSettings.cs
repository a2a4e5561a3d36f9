using System.CommandLine;
using ServiceLaunch.Exploration;
using ServiceLaunch.Input;

namespace ServiceLaunch.Cli.Commands;

/// <summary>The options that bound an exploration, and say what fails it.</summary>
internal static class ExploreSettings
{
    private const int DefaultRuns = 20_000;
    private const int MostThreads = 256;

    public static Setting<ExploreOptions> AddExploreOptions(this Command command, Terminal terminal)
    {
        var possible = command.AddFlag(
            "--fail-on-possible",
            "Fail on findings that depend on the app's code too, unless they are unlikely."
        );
        var (strict, shard) = (command.AddStrict(), command.AddShard());
        var optional = ActionSpace.OptionalOps.Select(op => op.Word()).ToList();
        var with = command.AddText(
            "--with",
            "STEPS",
            $"Try these steps too, joined by commas: {string.Join(", ", optional)}."
        );
        var depth = command.AddNumber(
            "--depth",
            $"Try every run of up to N outside steps. With --random, the length of a run. Default: as deep as about 10 s allow; {ExploreOptions.DefaultRandomDepth} with --random.",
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
        var reductions = command.AddReductions();
        var random = command.AddFlag("--random", "Take long random runs in place of the exhaustive search.");
        var seed = command.AddNumber("--seed", "The seed of the first random run. Default: 1.", least: 0);
        var runs = command.AddNumber("--runs", $"How many random runs. Default: {DefaultRuns}.");
        return parsed =>
        {
            var (isRandom, share) = (random(parsed), shard(parsed));
            if (!isRandom && (seed(parsed) ?? runs(parsed)) is not null)
                throw new UsageException("--seed and --runs go with --random");
            if (isRandom && (maxStates(parsed) ?? maxMemory(parsed)) is not null)
                throw new UsageException(
                    "--max-states and --max-memory bound the exhaustive search; --random stores no states"
                );
            return new()
            {
                Depth = depth(parsed),
                MaxStates = maxStates(parsed),
                MaxBytes = (long?)maxMemory(parsed) << 20,
                Threads = threads(parsed) is { } count ? Math.Min(count, MostThreads) : null,
                Reductions = reductions(parsed),
                Ops = ActionSpace
                    .DefaultOps.Concat(
                        (with(parsed)?.Split(',', StringSplitOptions.TrimEntries) ?? []).Select(OptionalOp)
                    )
                    .ToHashSet(),
                Strict = strict(parsed),
                FailsOnPossible = possible(parsed),
                Seeds = isRandom
                    ? new SeedRange(seed(parsed) ?? 1, runs(parsed) ?? DefaultRuns, share.Index - 1, share.Count)
                    : null,
                IsInShard = search => isRandom || share.Has(search),
                Cancellation = terminal.CatchInterrupt(),
            };
        };

        Op OptionalOp(string word) =>
            Words<Op>.TryParse(word, out var op) && ActionSpace.OptionalOps.Contains(op)
                ? op
                : throw new UsageException($"--with: {Suggestion.Unknown("step", word, optional)}");
    }
}
