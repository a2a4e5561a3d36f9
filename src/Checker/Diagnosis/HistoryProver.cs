using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Input;

namespace ServiceLaunch.Diagnosis;

/// <summary>Writes a history and its fix as specs with the user's names, and has the checker run both.</summary>
internal sealed class HistoryProver(Cause cause, History history, SpecTemplate template, IReadOnlyList<int> levels)
{
    /// <summary>
    /// Null unless the history reaches its symptom and the fix passes. The user's type or target may bring in another
    /// failure, and a name may be a word of the spec language, so stock values are tried next, and the proof says so.
    /// </summary>
    public Proof? Prove(Particulars own)
    {
        Particulars[] attempts = [own, own with { Type = null }, own with { Type = null, Target = null }, new()];
        foreach (var used in attempts.Distinct())
        {
            try
            {
                var (faulty, mended) = Check(used);
                if (faulty.FailsLastCheck && mended.Passes)
                    return new(faulty, mended, [.. Substitutions(own, used)]);
            }
            catch (InputException) { }
        }

        return null;
    }

    public (CheckedSpec Faulty, CheckedSpec Mended) Check(Particulars used)
    {
        var stem = $"{cause.Id}-{history.Id}";
        var faulty = Write(
            used,
            history.Title,
            $"This spec fails, and the failing run shows it. {cause.Summary}",
            template.Faulty
        );
        var mended = Write(used, $"Mended: {history.Title}", history.Fix, template.Mended);
        return (CheckedSpec.Of(faulty, $"{stem}.yaml"), CheckedSpec.Of(mended, $"{stem}-mended.yaml"));
    }

    private static string Quote(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    private string Write(Particulars used, string name, string about, string body)
    {
        var target = used.Target is { } sdk ? $"targetSdk: {sdk}\n" : "";
        var head = $"name: {Quote(name.TrimEnd('.'))}\nabout: {Quote(about)}\napi: [{string.Join(", ", levels)}]\n";
        return used.Fill($"{head}package: ${{package}}\n{target}{body}", template.Type);
    }

    private IEnumerable<string> Substitutions(Particulars own, Particulars used)
    {
        if (own.Class != used.Class || own.Package != used.Package)
            yield return "The specs use stock names, as they cannot take those of the log.";
        if (own.Type is { } type && used.Type is null && type != template.Type)
            yield return $"The specs take the type {template.Type.Word()}: with {type.Word()} this fix is not proved.";
        if (own.Target != used.Target)
            yield return $"The specs target the device's level: with a target of {own.Target} this fix is not proved.";
    }
}
