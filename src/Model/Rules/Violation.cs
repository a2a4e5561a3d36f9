namespace ServiceLaunch.Model;

/// <summary>A broken rule, a platform defect, or a rule that a platform defect broke.</summary>
/// <param name="Rule">Null for a defect that does harm without breaking a rule.</param>
/// <param name="Defect">Null if no known defect is the cause.</param>
/// <param name="Subject">The service, connection or process that it happened to.</param>
/// <param name="Detail">What happened, as a clause.</param>
internal sealed record Violation(Rule? Rule, Defect? Defect, Name Subject, string Detail)
{
    public string Id => Defect?.Id ?? Rule!.Id;

    /// <summary>
    /// A break of <paramref name="rule"/>, put down to the first of <paramref name="causes"/> that is known to break
    /// it.
    /// </summary>
    public static Violation Of(Rule rule, long causes, Name subject, string detail) =>
        new(
            rule,
            causes == 0 ? null : Defect.In(causes).FirstOrDefault(defect => defect.Breaks.Contains(rule)),
            subject,
            detail
        );

    public override string ToString() => $"{Id}: {Detail}";
}
