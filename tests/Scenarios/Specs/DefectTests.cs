using System.Text.RegularExpressions;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Specs;

public partial class DefectTests
{
    public static TheoryData<string> Ids => [.. Defect.All.Select(defect => defect.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void HasASpecAtItsLevelsThatSaysHowToAvoidIt(string id)
    {
        var specs = SpecsIn(TextOf(id));
        var levels = specs.SelectMany(spec => spec.Levels).ToList();
        Assert.Equal(Named(id).Levels, levels.Select(level => level.Setup.Api).Distinct().Order());
        Assert.All(levels, level => Assert.Contains(id, level.Reports.Select(report => report.Id)));
        Assert.All(specs, spec => Assert.EndsWith(Named(id).Avoidance, spec.About));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void IsReportedAtExactlyItsLevels(string id)
    {
        var steps = SpecsIn(TextOf(id))
            .Select(spec => spec.Levels[0])
            .SelectMany(level =>
                level.Stages.OfType<StepStage>().Select(stage => stage.Step).Concat(level.Setup.ScriptedCalls)
            )
            .ToList();
        var possible = Platform
            .All.Where(platform => steps.TrueForAll(step => platform.Has(step.Op)))
            .Select(platform => platform.Api);
        var results = SpecsIn(ApiLine().Replace(TextOf(id), $"api: [{string.Join(", ", possible)}]"))
            .SelectMany(spec => SpecText.CheckAll(spec with { Levels = [.. spec.Levels.Select(WithoutChecks)] }));
        Assert.Equal(
            Named(id).Levels,
            results
                .Where(result => result.Findings.Any(finding => finding.Id == id))
                .Select(result => result.Api)
                .Distinct()
                .Order()
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void FailsAStrictCheck(string id) =>
        Assert.All(SpecsIn(TextOf(id)).SelectMany(spec => SpecText.CheckAll(spec, new() { Strict = true })), result =>
            Assert.Equal((Verdict.Failed, FindingKind.Defect), (result.Verdict, result.Findings[0].Kind))
        );

    [Fact]
    public void EachPieceOfAdviceIsTriedAtAllTheLevelsOfItsDefect() =>
        Assert.All(Directory.GetFiles(Repository.PathOf("specs/advice")), path =>
            Assert.Equal(
                Named(Path.GetFileNameWithoutExtension(path)).Levels,
                SpecReader.ReadFile(path).SelectMany(spec => spec.Levels).Select(level => level.Setup.Api).Order()
            )
        );

    [Fact]
    public void EachSpecInTheFolderIsOfAKnownDefect() =>
        Assert.Equal(
            Defect.All.Select(defect => defect.Id).Order(),
            Directory.GetFiles(Repository.PathOf("specs/defects")).Select(Path.GetFileNameWithoutExtension).Order()
        );

    private static Defect Named(string id) => Defect.All.Single(defect => defect.Id == id);

    /// <summary>
    /// The checks hold only where the defect strikes, and one that failed would end the search early.
    /// </summary>
    private static Scenario WithoutChecks(Scenario scenario) =>
        scenario with
        {
            Stages = [.. scenario.Stages.Select(stage => stage is CheckStage ? new CheckStage(stage.Location) : stage)],
        };

    private static List<Spec> SpecsIn(string text) => SpecReader.Read(text, "defect.yaml");

    private static string TextOf(string id) => File.ReadAllText(Repository.PathOf($"specs/defects/{id}.yaml"));

    [GeneratedRegex("^api:.*", RegexOptions.Multiline)]
    private static partial Regex ApiLine();
}
