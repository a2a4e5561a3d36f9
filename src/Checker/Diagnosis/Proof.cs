using ServiceLaunch.Results;

namespace ServiceLaunch.Diagnosis;

/// <summary>The checker's word that, at each level, a history reaches its symptom and its fix never does.</summary>
/// <param name="Faulty">The spec of the history. Its last check fails.</param>
/// <param name="Mended">The spec with the fix. It passes in every interleaving.</param>
/// <param name="Substitutions">What the specs take in place of the user's own, each as a sentence.</param>
internal sealed record Proof(CheckedSpec Faulty, CheckedSpec Mended, IReadOnlyList<string> Substitutions)
{
    public IEnumerable<int> Levels => Mended.Results.Select(result => result.Api);

    /// <summary>A shortest run to the symptom, at the newest level.</summary>
    public Finding Symptom => Faulty.Results[^1].Findings[0];
}
