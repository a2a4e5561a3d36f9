using System.Text.RegularExpressions;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Specs;

/// <summary>
/// Each yaml block of the README and of docs/ that is a whole spec is checked. One whose page shows it as FAILED must
/// fail.
/// </summary>
public partial class DocumentTests
{
    public static IEnumerable<TheoryDataRow<string, int>> Blocks =>
        from path in Directory
            .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Repository.Root, "README.md"))
        let page = Path.GetRelativePath(Repository.Root, path)
        from block in SpecsIn(page).Index()
        select new TheoryDataRow<string, int>(page, block.Index);

    [Theory]
    [MemberData(nameof(Blocks))]
    public void AnExampleDoesWhatItsPageSays(string page, int index)
    {
        var path = Repository.PathOf(page);
        foreach (var spec in SpecReader.Read(SpecsIn(page)[index], path))
        {
            var results = SpecText.CheckAll(spec, new() { RequiresEvidence = false });
            if (File.ReadAllText(path).Contains($"FAILED {spec.Name}", StringComparison.Ordinal))
                Assert.Contains(results, result => result.Verdict == Verdict.Failed);
            else
                results.ForEach(SpecText.AssertPassed);
        }
    }

    private static List<string> SpecsIn(string page) =>
        [
            .. YamlBlock()
                .Matches(File.ReadAllText(Repository.PathOf(page)))
                .Select(block => block.Groups[1].Value)
                .Where(text => Steps().IsMatch(text) && Apps().IsMatch(text)),
        ];

    [GeneratedRegex(@"^```ya?ml\r?\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex YamlBlock();

    [GeneratedRegex("^steps:", RegexOptions.Multiline)]
    private static partial Regex Steps();

    [GeneratedRegex("^(services|apps|manifest):", RegexOptions.Multiline)]
    private static partial Regex Apps();
}
