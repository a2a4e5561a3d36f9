namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>
/// The spec of a history and that of its fix in one text, so that they cannot differ in anything else. A line that ends
/// in "# faulty" or "# mended" belongs to that one alone. The last step is the check that the symptom fails.
/// </summary>
/// <param name="Text">The keys of a spec, without its name, levels, package and target.</param>
/// <param name="Symptom">The patterns that ${symptom} stands for.</param>
/// <param name="Levels">The levels at which it can be run.</param>
/// <param name="Type">The foreground service type to take where the log gives none.</param>
internal sealed record SpecTemplate(string Text, IReadOnlyList<string> Symptom, LevelRange Levels, ForegroundTypes Type)
{
    private const string FaultyMark = "# faulty";
    private const string MendedMark = "# mended";

    public string Faulty => Keep(FaultyMark, MendedMark, Symptom);

    /// <summary>A fix must not trade the symptom for another crash.</summary>
    public string Mended =>
        Keep(MendedMark, FaultyMark, [.. Symptom.Where(pattern => !IsFatal(pattern)), "crash", "anr"]);

    private static bool IsFatal(string pattern) => pattern.Split(' ')[0] is "crash" or "anr";

    private string Keep(string kept, string dropped, IEnumerable<string> symptom) =>
        string.Concat(
                Text.TrimEnd()
                    .Split('\n')
                    .Where(line => !line.EndsWith(dropped, StringComparison.Ordinal))
                    .Select(line => line.Replace(kept, "", StringComparison.Ordinal).TrimEnd() + "\n")
            )
            .Replace("${symptom}", string.Join(", ", symptom), StringComparison.Ordinal);
}
