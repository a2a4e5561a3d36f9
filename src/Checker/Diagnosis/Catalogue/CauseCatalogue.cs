using ServiceLaunch.Input;

namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>All that <c>explain</c> knows, read from the YAML files that are built into this assembly.</summary>
internal static class CauseCatalogue
{
    private const string Folder = "causes/";

    private static readonly List<Clue> LevelClues = CauseReader.Clues(Load("level-clues.yaml"));

    /// <summary>In the order of their ids.</summary>
    public static IReadOnlyList<Cause> Causes { get; } =
    [
        .. typeof(Cause)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .Select(name => CauseReader.Read(Path.GetFileNameWithoutExtension(name), Load(name)))
            .Select(cause => cause with { Clues = [.. cause.Clues, .. LevelClues] })
            .OrderBy(cause => cause.Id, StringComparer.Ordinal),
    ];

    /// <summary>What people take for a cause, though by itself it shows none.</summary>
    public static IReadOnlyList<Clue> NearMisses { get; } = CauseReader.Clues(Load("near-misses.yaml"));

    public static Cause Get(string id) => Causes.Single(cause => cause.Id == id);

    private static Node Load(string name)
    {
        using var text = new StreamReader(typeof(Cause).Assembly.GetManifestResourceStream(name)!);
        return YamlText.Parse(text.ReadToEnd(), name)[0];
    }
}
