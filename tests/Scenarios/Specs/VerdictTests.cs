using System.Text.Json;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Small specs, each with the verdict that trying every interleaving on Android's own code gave.</summary>
public class VerdictTests
{
    public static IEnumerable<TheoryDataRow<string, string>> Verdicts =>
        JsonSerializer
            .Deserialize<Dictionary<string, string>>(
                File.ReadAllText(Repository.PathOf("tests/Scenarios/Data/verdicts.json"))
            )!
            .Select(entry => new TheoryDataRow<string, string>(entry.Key, entry.Value));

    [Theory]
    [MemberData(nameof(Verdicts))]
    public void GetsAndroidsVerdict(string name, string verdict)
    {
        var spec = Assert.Single(SpecReader.ReadFile(Repository.PathOf($"tests/Scenarios/Data/verdicts/{name}.yaml")));
        Assert.Equal(verdict, Assert.Single(SpecText.CheckAll(spec)).Verdict.Word());
    }
}
