using System.Text.RegularExpressions;
using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>Reads the specs in a YAML text.</summary>
internal sealed partial class SpecReader
{
    private readonly Fields root;
    private readonly AppsReader apps;
    private readonly bool needsSteps;
    private readonly Intentions intentions = new();
    private readonly Suspicions suspicions = new();
    private readonly SharedChecks checks = new();

    private SpecReader(Node document, string path, bool needsSteps) =>
        (root, apps, this.needsSteps) = (new(document), new(path), needsSteps);

    /// <summary>
    /// One spec for each document. <paramref name="needsSteps"/> is false for a spec that only declares apps to
    /// explore.
    /// </summary>
    public static List<Spec> Read(string text, string path, bool needsSteps = true)
    {
        var documents = YamlText.Parse(text, path);
        if (documents.Count == 0)
            throw new InputException(new(path, 1, 1), "the file is empty; a spec needs 'services' and 'steps'");
        if (documents.Count > Limits.SpecsInFile)
            throw documents[Limits.SpecsInFile].Error($"more than the limit of {Limits.SpecsInFile} specs in a file");
        return
        [
            .. documents.Select(document =>
                document.Map is null
                    ? throw document.Expected("a spec, with keys such as 'name', 'services' and 'steps'")
                    : new SpecReader(document, path, needsSteps).Read(path)
            ),
        ];
    }

    /// <summary>
    /// Only the specs whose topic/name is wanted. The others are not read at any level, so their errors go unseen.
    /// </summary>
    public static List<Spec> ReadSome(string text, string path, Func<string, bool> isWanted) =>
        [
            .. YamlText
                .Parse(text, path)
                .Select(document => new SpecReader(document, path, needsSteps: true))
                .Where(reader => isWanted($"{TopicOf(path)}/{reader.NameIn(path)}"))
                .Select(reader => reader.Read(path)),
        ];

    public static List<Spec> ReadFile(string path, bool needsSteps = true) =>
        Read(TextFile.Read(path, Limits.SpecBytes), path, needsSteps);

    /// <summary>Release 0.1.0 saved random scenarios under such names, for drivers and with no check.</summary>
    [GeneratedRegex(@"^random-\d+-\d+-api\d+$")]
    private static partial Regex SavedScenarioName();

    private static string TopicOf(string path) =>
        Path.GetFileName(Path.GetDirectoryName(path)) is { Length: > 0 } folder and not ("." or "..")
            ? folder
            : "specs";

    /// <summary>The values of every <c>api</c> key of these steps, also inside a step's own keys or a branch.</summary>
    private static IEnumerable<Node> LevelListsIn(Node steps) =>
        steps.Map?.SelectMany(entry =>
            entry.Key.Text.Equals("api", StringComparison.OrdinalIgnoreCase) && !entry.Value.IsNull
                ? [entry.Value]
                : LevelListsIn(entry.Value)
        )
        ?? steps.List?.SelectMany(LevelListsIn)
        ?? [];

    private string NameIn(string path) => root["name"]?.Text.Trim() ?? Path.GetFileNameWithoutExtension(path);

    private Spec Read(string path)
    {
        var name = NameIn(path);
        var (about, source, api) = (root["about"]?.Text.Trim(), root["source"]?.Text.Trim(), root["api"]);
        var platforms = api is null ? Platform.All : LevelList.Read(api);
        intentions.ReadKinds(root);
        if (SavedScenarioName().IsMatch(name))
            intentions.Add(WarningIds.NoCheck);
        var namesNewLevel =
            (api is not null && LevelList.NamesNewLevel(api))
            || (root["steps"] is { } steps && LevelListsIn(steps).Any(LevelList.NamesNewLevel));

        var levels = platforms.Select(platform => ReadScenario(platform, platforms)).ToList();
        var confirmed = suspicions.Confirmed().ToList();
        return new(
            name,
            TopicOf(path),
            root.Place.Location,
            [
                .. levels.Select(level =>
                    level with
                    {
                        Warnings = [.. level.Warnings.Concat(confirmed).Where(warning => !intentions.Cover(warning))],
                    }
                ),
            ]
        )
        {
            About = about,
            Source = source,
            Intentions = intentions,
            IsHeldToNewLevels = namesNewLevel,
        };
    }

    private Scenario ReadScenario(Platform platform, IReadOnlyList<Platform> all)
    {
        var (setup, dialect) = apps.Read(root, platform);
        var (steps, faults, reports, launches) = (root["steps"], root["faults"], root["reports"], root["launch"]);
        var callers = CallersReader.Read(root["callers"], dialect);
        root.RejectUnknown();
        if (needsSteps && steps?.Items.Count is null or 0)
            throw root.Place.Error("the spec has no 'steps', so there is nothing to check; explore takes one without");
        var reader = new StageReader(platform, dialect, setup, intentions, suspicions, checks);
        var scenario = new Scenario(setup, [])
        {
            Launches = launches?.Boolean ?? true,
            Callers = callers,
            Faults = [.. faults?.AtMost(Limits.Alternatives, "faults").Select(reader.ReadFault) ?? []],
            Stages = reader.Read(steps),
            Reports =
            [
                .. (reports?.Items ?? []).Where(id => CanHappen(id, platform)).Select(id => (id.Text, id.Location)),
            ],
            Places = reader.Places,
            Warnings =
            [
                .. SetupWarnings.Of(setup, dialect, apps, root.Place),
                .. SetupWarnings.TargetsBeyond(all, setup, root.Place),
            ],
        };
        if (root["corrections"] is null && SendsOversizedStart(scenario))
            scenario = scenario with { Setup = setup with { Corrections = Corrections.OneWayLimit } };
        HollowBans.Judge(scenario, all, suspicions);
        foreach (var process in root["unstartable"]?.Items ?? [])
            suspicions.Judge(
                WarningIds.IdleFault,
                process.Location,
                Reach.OfAll(scenario).MayStart(dialect.Process(process))
                    ? null
                    : "no step or script would start this process anyway"
            );
        return scenario;
    }

    private bool CanHappen(Node id, Platform platform)
    {
        if (Defect.All.FirstOrDefault(each => each.Id == id.Text) is not { } defect)
            return Rule.All.Any(rule => rule.Id == id.Text)
                ? true
                : throw id.Unknown(
                    "defect or rule",
                    Defect.All.Select(each => each.Id).Concat(Rule.All.Select(each => each.Id))
                );
        var occurs = defect.Levels.Contains(platform.Api);
        suspicions.Judge(
            WarningIds.NeverApplies,
            id.Location,
            occurs
                ? null
                : $"{defect.Id} occurs only at API {LevelRanges.Of(defect.Levels)}, where this spec does not run"
        );
        return occurs;
    }

    /// <summary>
    /// No recording has such a start, and every device loses it, so that correction need not be asked for.
    /// </summary>
    private static bool SendsOversizedStart(Scenario scenario) =>
        scenario.Places.Keys.Any(step =>
            step
                is {
                    Op: Op.StartService or Op.StartForegroundService,
                    Intent.Bytes: > Intent.MaxOneWayBytes and <= Intent.MaxBytes
                }
        );
}
