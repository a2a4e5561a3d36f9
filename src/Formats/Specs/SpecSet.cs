using System.Text.RegularExpressions;
using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>The specs in some files and folders, and what was wrong with those that could not be read.</summary>
internal sealed partial record SpecSet(IReadOnlyList<Spec> Specs, IReadOnlyList<string> Errors)
{
    /// <summary>The files that look like specs but were left out.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>
    /// With no paths it is the built-in suite, of which only what passes <paramref name="filter"/> is read.
    /// </summary>
    public static SpecSet Load(IReadOnlyList<string> paths, string? filter = null)
    {
        if (paths.Count == 0)
            return ReadAll([.. BuiltInPaths()], resource => ReadBuiltIn(resource, filter));
        var found = FileSearch.Expand(paths, ".yaml or .yml file", IsSpec, LooksLikeSpec);
        var read = ReadAll(found.Files, path => SpecReader.ReadFile(path));
        return read with { Errors = [.. found.Errors, .. read.Errors], Warnings = found.Warnings };
    }

    /// <summary>The specs of one built-in file, such as specs/defects/lost-start.yaml, or null.</summary>
    public static List<Spec>? BuiltIn(string path)
    {
        var wanted = string.Join('/', path.Split('/', '\\').Where(part => part != "."));
        return BuiltInPaths().FirstOrDefault(name => name.Replace('\\', '/') == wanted) is { } resource
            ? ReadBuiltIn(resource)
            : null;
    }

    public static bool IsSpec(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    /// <summary>
    /// Each spec at each of its levels, or at those of them that are in <paramref name="levels"/> if it has any. A
    /// level that is asked for in this way counts in full, however new it is.
    /// </summary>
    public IEnumerable<(Spec Spec, Scenario Scenario)> Scenarios(IReadOnlyCollection<int> levels) =>
        Specs
            .Select(spec => levels.Count == 0 ? spec : spec with { IsHeldToNewLevels = true })
            .SelectMany(spec =>
                spec.Levels.Where(level => levels.Count == 0 || levels.Contains(level.Setup.Api))
                    .Select(level => (spec, level))
            );

    /// <summary>Those whose name, topic or path holds the text.</summary>
    public SpecSet Filter(string? text) =>
        text is null
            ? this
            : this with
            {
                Specs = [.. Specs.Where(spec => Mentions($"{spec.Topic}/{spec.Name}", spec.Location.File, text))],
            };

    private static bool Mentions(string topicAndName, string path, string text) =>
        $"{topicAndName}\n{path}"
            .Replace('\\', '/')
            .Contains(text.Replace('\\', '/'), StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> BuiltInPaths() =>
        typeof(SpecSet).Assembly.GetManifestResourceNames().Where(IsSpec).Order(StringComparer.Ordinal);

    private static List<Spec> ReadBuiltIn(string resource, string? filter = null)
    {
        using var text = new StreamReader(typeof(SpecSet).Assembly.GetManifestResourceStream(resource)!);
        var path = resource.Replace('\\', '/');
        var specs = SpecReader.ReadSome(text.ReadToEnd(), path, name => Mentions(name, path, filter ?? ""));
        return specs.ConvertAll(spec => spec with { IsHeldToNewLevels = true });
    }

    private static SpecSet ReadAll(List<string> files, Func<string, List<Spec>> read)
    {
        List<SpecSet> sets = files is [var only] ? [Try(only)] : [.. files.AsParallel().AsOrdered().Select(Try)];
        return new([.. sets.SelectMany(each => each.Specs)], [.. sets.SelectMany(each => each.Errors)]);

        SpecSet Try(string file)
        {
            try
            {
                return new(read(file), []);
            }
            catch (InputException e)
            {
                return new([], [e.Message]);
            }
        }
    }

    /// <summary>So that the workflows and documents of a repository get no warning, but spec.yaml.txt does.</summary>
    private static bool LooksLikeSpec(string path)
    {
        try
        {
            return SpecLikeName().IsMatch(Path.GetFileName(path))
                && new FileInfo(path).Length is > 0 and <= Limits.SpecBytes
                && TextFile.Decode(File.ReadAllBytes(path), path) is var text
                && StepsKey().IsMatch(text)
                && AppKey().IsMatch(text);
        }
        catch (Exception e) when (e is InputException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"\.(y[aml]{2,3}|txt$|json$|spec$)|^[^.]*$", RegexOptions.IgnoreCase)]
    private static partial Regex SpecLikeName();

    [GeneratedRegex("""^steps\s*:|"steps"\s*:""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex StepsKey();

    [GeneratedRegex("""(^|")(services|apps|manifest)"?\s*:""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex AppKey();
}
