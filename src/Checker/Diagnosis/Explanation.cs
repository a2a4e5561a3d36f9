using ServiceLaunch.Diagnosis.Scanning;
using ServiceLaunch.Input;

namespace ServiceLaunch.Diagnosis;

/// <summary>All that <c>explain</c> found in one log.</summary>
/// <param name="Causes">In the order in which they first show.</param>
/// <param name="NearMisses">Lines that look like a cause and are none by themselves.</param>
/// <param name="Lines">How many lines were read.</param>
internal sealed record Explanation(IReadOnlyList<CauseDiagnosis> Causes, IReadOnlyList<Evidence> NearMisses, long Lines)
{
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>The files that were written.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The files that could not be.</summary>
    public IReadOnlyList<string> Errors { get; init; } = [];

    public IEnumerable<(CauseDiagnosis Cause, WeighedHistory History, Proof Proof)> Proofs =>
        from cause in Causes
        from history in cause.Histories
        where history.Proof is not null
        select (cause, history, history.Proof!);

    /// <summary>
    /// 0 if it names a cause, 1 for a warning that is to fail, 2 if a file could not be written, 3 if it names none.
    /// </summary>
    public int ExitCode(bool failsOnWarnings) =>
        Errors.Count > 0 ? 2
        : failsOnWarnings && Warnings.Count > 0 ? 1
        : Causes.Count == 0 ? 3
        : 0;
}
