using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>Reads the specs in a YAML text.</summary>
internal static class SpecReader
{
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
        return [.. documents.Select(document => Read(document, path, needsSteps))];
    }

    public static List<Spec> ReadFile(string path, bool needsSteps = true) =>
        Read(TextFile.Read(path, Limits.SpecBytes), path, needsSteps);

    private static Spec Read(Node document, string path, bool needsSteps)
    {
        if (document.Map is null)
            throw document.Expected("a spec, with keys such as 'name', 'services' and 'steps'");
        var (root, apps) = (new Fields(document), new AppsReader(path));
        var name = root["name"]?.Text.Trim() ?? Path.GetFileNameWithoutExtension(path);
        var topic = Path.GetFileName(Path.GetDirectoryName(path)) is { Length: > 0 } folder and not ("." or "..")
            ? folder
            : "specs";
        var (about, source) = (root["about"]?.Text.Trim(), root["source"]?.Text.Trim());
        var levels = root["api"] is { } api ? LevelList.Read(api) : Platform.All;
        return new(
            name,
            topic,
            document.Location,
            [.. levels.Select(platform => ReadScenario(root, apps, platform, needsSteps))]
        )
        {
            About = about,
            Source = source,
        };
    }

    private static Scenario ReadScenario(Fields root, AppsReader apps, Platform platform, bool needsSteps)
    {
        var (setup, dialect) = apps.Read(root, platform);
        var (steps, faults, reports, launches) = (root["steps"], root["faults"], root["reports"], root["launch"]);
        var callers = CallersReader.Read(root["callers"], dialect);
        root.RejectUnknown();
        if (needsSteps && steps?.Items.Count is null or 0)
            throw root.Place.Error("the spec has no 'steps', so there is nothing to check; explore takes one without");
        var reader = new StageReader(platform, dialect, setup);
        return new(setup, [])
        {
            Launches = launches?.Boolean ?? true,
            Callers = callers,
            Faults = [.. faults?.AtMost(Limits.Alternatives, "faults").Select(reader.ReadFault) ?? []],
            Stages = reader.Read(steps),
            Reports =
            [
                .. (reports?.Items ?? []).Where(id => CanHappen(id, platform)).Select(id => (id.Text, id.Location)),
            ],
        };
    }

    private static bool CanHappen(Node id, Platform platform) =>
        Defect.All.FirstOrDefault(defect => defect.Id == id.Text)?.Levels.Contains(platform.Api)
        ?? (
            Rule.All.Any(rule => rule.Id == id.Text)
                ? true
                : throw id.Unknown(
                    "defect or rule",
                    Defect.All.Select(each => each.Id).Concat(Rule.All.Select(each => each.Id))
                )
        );
}
