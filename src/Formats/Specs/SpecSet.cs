using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>The specs in some files and folders, and what was wrong with those that could not be read.</summary>
internal sealed record SpecSet(IReadOnlyList<Spec> Specs, IReadOnlyList<string> Errors)
{
    /// <summary>With no paths it is the built-in suite.</summary>
    public static SpecSet Load(IReadOnlyList<string> paths)
    {
        var assembly = typeof(SpecSet).Assembly;
        var readers =
            paths.Count > 0
                ? paths
                    .SelectMany(FilesIn)
                    .DistinctBy(path => path.Length == 0 ? path : Path.GetFullPath(path))
                    .Select(path => (Func<List<Spec>>)(() => ReadPath(path)))
                : assembly
                    .GetManifestResourceNames()
                    .Where(IsSpec)
                    .Order(StringComparer.Ordinal)
                    .Select(name =>
                        (Func<List<Spec>>)(
                            () =>
                            {
                                using var text = new StreamReader(assembly.GetManifestResourceStream(name)!);
                                return SpecReader.Read(text.ReadToEnd(), name.Replace('\\', '/'));
                            }
                        )
                    );
        var files = readers.ToList();
        List<SpecSet> read = files is [var only] ? [Try(only)] : [.. files.AsParallel().AsOrdered().Select(Try)];
        return new([.. read.SelectMany(each => each.Specs)], [.. read.SelectMany(each => each.Errors)]);
    }

    /// <summary>
    /// Each spec at each of its levels, or at those of them that are in <paramref name="levels"/> if it has any.
    /// </summary>
    public IEnumerable<(Spec Spec, Scenario Scenario)> Scenarios(IReadOnlyCollection<int> levels) =>
        Specs.SelectMany(spec =>
            spec.Levels.Where(level => levels.Count == 0 || levels.Contains(level.Setup.Api))
                .Select(level => (spec, level))
        );

    /// <summary>Those whose name, topic or path holds the text.</summary>
    public SpecSet Filter(string? text) =>
        text is null
            ? this
            : this with
            {
                Specs =
                [
                    .. Specs.Where(spec =>
                        $"{spec.Topic}/{spec.Name}\n{spec.Location.File}".Contains(
                            text,
                            StringComparison.OrdinalIgnoreCase
                        )
                    ),
                ],
            };

    public static bool IsSpec(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    /// <summary>A folder with no specs stands for itself, so that it is reported.</summary>
    private static IEnumerable<string> FilesIn(string path) =>
        !Directory.Exists(path)
            ? [path]
            : Directory
                .EnumerateFiles(
                    path,
                    "*",
                    new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = Limits.Nesting }
                )
                .Where(IsSpec)
                .Order(StringComparer.Ordinal)
                .DefaultIfEmpty(path);

    private static List<Spec> ReadPath(string path) =>
        Directory.Exists(path)
            ? throw new InputException(new(path), "there is no .yaml or .yml file in this folder")
            : SpecReader.ReadFile(path);

    private static SpecSet Try(Func<List<Spec>> read)
    {
        try
        {
            return new(read(), []);
        }
        catch (InputException e)
        {
            return new([], [e.Message]);
        }
    }
}
