using System.Text.RegularExpressions;
using Examples.NullIntent;
using ServiceLaunch;

namespace Examples;

/// <summary>Keeps the pages that quote these examples true.</summary>
public class DocsTests
{
    [Theory]
    [InlineData("find-a-crash.md")]
    [InlineData("library.md")]
    public void The_code_is_that_of_the_examples(string page)
    {
        var assembly = typeof(DocsTests).Assembly;
        var sources = assembly
            .GetManifestResourceNames()
            .Select(name => new StreamReader(assembly.GetManifestResourceStream(name)!).ReadToEnd());
        var code = Squeeze(string.Concat(sources));
        Assert.All(Blocks(page, "csharp"), block => Assert.Contains(Squeeze(block), code));
    }

    [Fact]
    public void The_guide_shows_the_real_failure()
    {
        var failure = Assert.Throws<CheckFailedException>(() =>
            Interleavings.Check(SyncTests.App<SyncService>(), SyncTests.SyncOnce, SyncTests.OneKill)
        );
        Assert.All(Assert.Single(Blocks("find-a-crash.md", "text")).Split('…'), part =>
            Assert.Contains(Squeeze(part), Squeeze(failure.Message))
        );
    }

    private static string Squeeze(string text) => Regex.Replace(text, @"\s+", " ").Trim();

    private static List<string> Blocks(string page, string language)
    {
        List<string> blocks =
        [
            .. Regex
                .Matches(File.ReadAllText($"docs/{page}"), $"(?s)```{language}(.*?)```")
                .Select(block => block.Groups[1].Value),
        ];
        Assert.NotEmpty(blocks);
        return blocks;
    }
}
