using System.Text.RegularExpressions;
using ServiceLaunch.Diagnosis.Catalogue;
using ServiceLaunch.Tests.Cli;
using ServiceLaunch.Tests.Reports;

namespace ServiceLaunch.Tests.Explain;

public class CauseDocumentTests
{
    private const string Folder = "docs/reference/crashes";

    [Fact]
    public void Each_cause_has_a_page_as_the_catalogue_has_it_and_there_is_no_other()
    {
        var pages = CauseCatalogue.Causes.ToDictionary(cause => $"{cause.Id}.md", CausePage.Of);
        pages["README.md"] = CausePage.Index();

        Assert.Equal(
            pages.Keys.Order(),
            Directory.GetFiles(Repository.PathOf(Folder)).Select(Path.GetFileName).Order()
        );
        foreach (var (name, text) in pages)
            Document.AssertCurrent($"{Folder}/{name}", @"(?s)\A.*", _ => text);
    }

    [Fact]
    public void The_guide_shows_what_the_tool_prints_and_its_saved_specs_come_out_as_it_says()
    {
        using var shell = new Shell();
        const string page = "docs/how-to/explain-a-crash.md";
        var log = shell.Write("crash.txt", Document.Read(page).Split("```log\n")[1].Split("```")[0]);
        var ran = Shell.Run(terminal => terminal with { Width = 116 }, "explain", log, "--save", shell.PathOf("specs"));
        var checks = Regex.Matches(Document.Read(page), @"servicelaunch check (\S+) +# (fails|passes)");

        Document.AssertCurrent(page, @"(?s)(?<=```text\n).*?(?=```)", _ =>
            Regex.Replace(ran.Output, @"(?s)     A shortest run.*?(?=     Fix: )|\nWrote .*", "")
        );
        Assert.Equal(2, checks.Count);
        Assert.All(checks, check =>
            Assert.Equal(
                check.Groups[2].Value == "fails" ? 1 : 0,
                Shell.Run("check", shell.PathOf(check.Groups[1].Value)).Code
            )
        );
    }

    [Fact]
    public void The_example_on_the_page_of_explain_is_what_the_tool_prints()
    {
        using var shell = new Shell();
        const string page = "docs/reference/explain.md";
        var log = shell.Write("crash.txt", Document.Read(page).Split("```log\n")[1].Split("```")[0]);

        Document.AssertCurrent(page, @"(?s)(?<=\$ servicelaunch explain crash.txt\n).*?(?=```)", _ =>
            Shell.Run(terminal => terminal with { Width = 116 }, "explain", log).Output
        );
    }
}
