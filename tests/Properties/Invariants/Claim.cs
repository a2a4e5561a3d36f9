using FsCheck;
using FsCheck.Fluent;

namespace ServiceLaunch.Tests.Invariants;

/// <summary>
/// What a property says of one run: why it breaks the rule, if it does, and which situations it reaches.
/// </summary>
internal sealed record Claim(Rule Rule, string? Failure)
{
    public IReadOnlyList<Situation> Situations { get; private init; } = [];

    /// <summary>
    /// Classifies the run. The property fails unless <paramref name="percent"/> of its runs are in the class.
    /// </summary>
    public Claim Cover(int percent, string label, bool isReached) =>
        this with
        {
            Situations = [.. Situations, new(label, percent, isReached)],
        };

    public Property ToProperty() =>
        Situations.Aggregate((Failure is null).ToProperty(), (property, situation) =>
            property.Classify(situation.IsReached, situation.Label)
        );

    public sealed record Situation(string Label, int Percent, bool IsReached);
}
