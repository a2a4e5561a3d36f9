using System.Text.RegularExpressions;
using ServiceLaunch;
using Xunit;

namespace Tracker;

/// <summary>Keeps the guide that follows this example true.</summary>
public class DocsTests
{
    [Fact]
    public void The_code_is_that_of_the_example()
    {
        var code = Squeeze(string.Concat(Directory.GetFiles("guide", "*.cs").Select(File.ReadAllText)));

        // The guide's first test is the one that fails.
        Assert.All(Blocks("csharp"), block =>
            Assert.Contains(
                Squeeze(block).Replace("Check<Tracker", "Check<FixedTracker", StringComparison.Ordinal),
                code
            )
        );
    }

    [Fact]
    public void The_guide_shows_the_real_failure()
    {
        var failure = Assert.Throws<CheckFailedException>(() => ServiceSearch.Check<TrackerService>());

        Assert.All(Assert.Single(Blocks("text")).Split('…'), part =>
            Assert.Contains(Squeeze(part), Squeeze(failure.Message))
        );
    }

    private static string Squeeze(string text) => Regex.Replace(text, @"\s+", " ").Trim();

    private static List<string> Blocks(string language)
    {
        var blocks = Regex.Matches(File.ReadAllText("guide/test-a-real-service.md"), $"(?s)```{language}(.*?)```");
        Assert.NotEmpty(blocks);
        return [.. blocks.Select(block => block.Groups[1].Value)];
    }
}
