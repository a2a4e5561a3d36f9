using System.CommandLine;
using System.Globalization;
using ServiceLaunch.Checking;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli;

/// <summary>
/// Options that mean the same on every command. Each method adds one to a command and returns the way to read it.
/// </summary>
internal static class SharedOptions
{
    public static Setting<bool> AddFlag(this Command command, string name, string description) =>
        command.AddOption(new Option<bool>(name) { Description = description });

    /// <summary>Null if the option is not given. The parser would take the next option for a missing value.</summary>
    public static Setting<string?> AddText(this Command command, string name, string valueName, string description)
    {
        var text = command.AddOption(new Option<string?>(name) { Description = description, HelpName = valueName });
        return parsed =>
            text(parsed) switch
            {
                ['-', '-', ..] word when valueName != "TEXT" || command.Options.Any(option => option.Name == word) =>
                    throw new UsageException($"{name} takes {valueName}, but {Suggestion.Quote(word)} follows it"),
                "" when valueName != "TEXT" => throw new UsageException($"{name} takes {valueName}, not an empty text"),
                var given => given,
            };
    }

    /// <summary>Null if the option is not given.</summary>
    public static Setting<int?> AddNumber(this Command command, string name, string description, int least = 1)
    {
        var text = command.AddText(name, "N", description);
        return parsed =>
            text(parsed) is not { } given ? null
            : Number(given) is { } number && number >= least ? number
            : throw new UsageException(
                $"{name} takes a whole number from {least} to {int.MaxValue}, not {Suggestion.Quote(given)}"
            );
    }

    /// <summary>The levels in order, or none if the option is not given.</summary>
    public static Setting<IReadOnlyList<int>> AddApi(this Command command)
    {
        var known = LevelRanges.Of(Platform.Levels);
        var texts = command.AddOption(
            new Option<string[]>("--api")
            {
                Description = $"Only these API levels, of {known}: 28, 26-30, 31+ or all. Repeat it or use commas.",
                HelpName = "N",
            }
        );
        return parsed => [.. (texts(parsed) ?? []).SelectMany(Levels).Distinct().Order()];

        IEnumerable<int> Levels(string text)
        {
            try
            {
                return LevelList.Read(new Node(default) { Scalar = text }).Select(level => level.Api);
            }
            catch (InputException)
            {
                throw new UsageException(
                    $"--api takes levels of {known}, written as 28, 26-30, 31+ or all, not {Suggestion.Quote(text)}"
                );
            }
        }
    }

    public static Setting<bool> AddJson(this Command command) =>
        command.AddFlag("--json", "Print one JSON object and nothing else.");

    public static Setting<bool> AddFailOnWarnings(this Command command) =>
        command.AddFlag("--fail-on-warnings", "Exit with 1 if there is any warning.");

    public static Setting<bool> AddStrict(this Command command) =>
        command.AddFlag("--strict", "Fail on platform defects too.");

    /// <summary>Null if the option is not given.</summary>
    public static Setting<int?> AddMaxStates(this Command command, int byDefault = CheckOptions.DefaultMaxStates) =>
        command.AddNumber(
            "--max-states",
            $"Give up a search after this many states, as inconclusive. Default: {byDefault}."
        );

    public static Setting<string?> AddFilter(this Command command) =>
        command.AddText("--filter", "TEXT", "Only those whose topic, name or path holds this text.");

    public static Setting<Shard> AddShard(this Command command)
    {
        var text = command.AddText("--shard", "I/N", "Only the I-th of N equal shares of the work, counted from 1.");
        return parsed =>
            text(parsed) is not { } given ? Shard.Whole
            : given.Split('/').Select(Number).ToList() is [{ } index, { } count] && index >= 1 && index <= count
                ? new(index, count)
            : throw new UsageException(
                $"--shard takes I/N with I from 1 to N, such as 1/4, not {Suggestion.Quote(given)}"
            );
    }

    public static Setting<ManifestOptions> AddManifestOptions(this Command command)
    {
        var package = command.AddText("--package", "NAME", "The package, if the manifest does not name it.");
        var target = command.AddNumber("--target-sdk", "The target SDK, in place of the manifest's.");
        var values = command.AddOption(
            new Option<string[]>("--set")
            {
                Description = "The value of a placeholder or resource. Repeatable.",
                HelpName = "KEY=VALUE",
            }
        );
        return parsed =>
        {
            var set = new Dictionary<string, string>();
            foreach (var pair in values(parsed) ?? [])
            {
                if (pair.Split('=', 2) is not [{ Length: > 0 } key, var value])
                    throw new UsageException($"--set takes KEY=VALUE, not {Suggestion.Quote(pair)}");
                set[key] = value;
            }

            return new()
            {
                Package = package(parsed),
                TargetSdk = target(parsed),
                Values = set,
            };
        };
    }

    /// <summary>Adds --api, --filter and --shard, which together choose from a set of specs.</summary>
    public static Setting<Selection> AddSelection(this Command command)
    {
        var (levels, filter, shard) = (command.AddApi(), command.AddFilter(), command.AddShard());
        return parsed => new(levels(parsed), filter(parsed), shard(parsed));
    }

    private static Setting<T?> AddOption<T>(this Command command, Option<T> option)
    {
        command.Add(option);
        return parsed => parsed.GetValue(option);
    }

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
