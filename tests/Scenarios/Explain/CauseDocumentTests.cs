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
