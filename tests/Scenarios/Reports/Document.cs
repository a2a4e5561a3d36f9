using System.Text.RegularExpressions;

namespace ServiceLaunch.Tests.Reports;

/// <summary>Keeps the generated parts of a page of the docs true.</summary>
internal static class Document
{
    private const string Setting = "SERVICELAUNCH_UPDATE_DOCS";

    public static string Read(string path) => File.ReadAllText(Repository.PathOf(path)).ReplaceLineEndings("\n");

    /// <summary>
    /// Fails unless each match of the pattern reads as it is generated. With the setting, it rewrites the page instead.
    /// </summary>
    public static void AssertCurrent(string path, string pattern, MatchEvaluator generate)
    {
        var text = Read(path);
        Assert.Matches(pattern, text);
        var current = Regex.Replace(text, pattern, generate);
        if (current == text)
            return;
        Assert.True(
            Environment.GetEnvironmentVariable(Setting) == "1",
            $"{path} is stale. To rewrite it: {Setting}=1 dotnet test tests/Scenarios --filter DocumentTests"
        );
        File.WriteAllText(Repository.PathOf(path), current);
    }
}
