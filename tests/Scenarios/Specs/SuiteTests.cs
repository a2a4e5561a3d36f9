using System.Collections.Concurrent;
using ServiceLaunch.Checking;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Each file under specs/ is a test at each of its levels.</summary>
public class SuiteTests
{
    private static readonly ConcurrentDictionary<string, SpecSet> Read = [];

    /// <summary>From the root of the checkout, with forward slashes.</summary>
    internal static IEnumerable<string> Files =>
        Directory
            .EnumerateFiles(Repository.PathOf("specs"), "*.y*ml", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    /// <summary>A file that cannot be read is one test, which fails with the reason.</summary>
    public static IEnumerable<TheoryDataRow<string, int>> Scenarios =>
        Files.SelectMany(file =>
            Load(file).Specs is []
                ? [new TheoryDataRow<string, int>(file, 0)]
                : Load(file)
                    .Scenarios([])
                    .DistinctBy(each => each.Scenario.Setup.Api)
                    .Select(each => new TheoryDataRow<string, int>(file, each.Scenario.Setup.Api)
                    {
                        TestDisplayName = each.Spec.Name,
                    })
        );

    [Theory]
    [MemberData(nameof(Scenarios))]
    public void Holds(string file, int api)
    {
        if (Load(file).Errors is [var error, ..])
            Assert.Fail(error);
        foreach (var (spec, scenario) in Load(file).Scenarios([api]))
            SpecText.AssertPassed(SpecChecker.Check(spec, scenario, new()));
    }

    [Fact]
    public void TheBuiltInSuiteIsTheFolder() =>
        Assert.Equal(Files, SpecSet.Load([]).Specs.Select(spec => spec.Location.File).Distinct());

    [Fact]
    public void NoTwoSpecsShareAName() =>
        Assert.Distinct(Files.SelectMany(file => Load(file).Specs).Select(spec => spec.Name));

    private static SpecSet Load(string file) => Read.GetOrAdd(file, path => SpecSet.Load([Repository.PathOf(path)]));
}
