using ServiceLaunch.Checking;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Each file under specs/ is a test.</summary>
public class SuiteTests
{
    private static readonly SpecSet BuiltIn = SpecSet.Load([]);

    public static TheoryData<string> Paths => [.. Files];

    /// <summary>From the root of the checkout, with forward slashes.</summary>
    internal static IEnumerable<string> Files =>
        Directory
            .EnumerateFiles(Repository.PathOf("specs"), "*.y*ml", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    [Theory]
    [MemberData(nameof(Paths))]
    public void Holds_at_each_of_its_levels_with_no_warning(string file)
    {
        var specs = new SpecSet(SpecReader.ReadFile(Repository.PathOf(file)), []);
        var report = new Report("check", SpecChecker.CheckAll(specs.Scenarios(Platform.Levels), new()));
        if (report.Count(Verdict.Passed) < report.Results.Count || report.AllWarnings().Count > 0)
            Assert.Fail(TextReport.Of(report).ToString());
    }

    [Fact]
    public void The_built_in_suite_is_the_folder_and_is_held_to_every_level()
    {
        Assert.Equal(Files, BuiltIn.Specs.Select(spec => spec.Location.File).Distinct());
        Assert.All(BuiltIn.Specs, spec => Assert.True(spec.IsHeldToNewLevels));
    }

    [Fact]
    public void No_two_specs_share_a_name() => Assert.Distinct(BuiltIn.Specs.Select(spec => spec.Name));
}
