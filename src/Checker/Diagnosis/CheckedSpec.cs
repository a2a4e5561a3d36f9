using ServiceLaunch.Checking;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Diagnosis;

/// <summary>The text of a spec, and how it came out at each of its levels.</summary>
internal sealed record CheckedSpec(string Text, Spec Spec, IReadOnlyList<Result> Results)
{
    public string FileName => Spec.Location.File;

    public bool Passes => Results.All(result => result.Verdict == Verdict.Passed);

    /// <summary>Whether every level gets as far as the last check, and fails that.</summary>
    public bool FailsLastCheck =>
        Spec
            .Levels.Zip(Results)
            .All(each =>
                each.Second is { Verdict: Verdict.Failed, Findings: [{ Kind: FindingKind.Expectation } failure, ..] }
                && failure.Location?.Line >= each.First.Stages[^1].Location.Line
            );

    public static CheckedSpec Of(string text, string fileName)
    {
        var spec = SpecReader.Read(text, fileName).Single() with { IsHeldToNewLevels = true };
        return new(text, spec, SpecChecker.CheckAll(spec.Levels.Select(scenario => (spec, scenario)), new()));
    }
}
