using System.Text.RegularExpressions;

namespace ServiceLaunch.Tests.Manual;

/// <summary>A reader can reach every page of the manual, and meets no dead end.</summary>
public class LinkTests
{
    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() =>
        AssertNone(
            "These links lead nowhere",
            from page in MarkdownPage.All
            from link in page.Links
            where !Path.Exists(link.Target) || !HasAnchor(link)
            select $"{page.Name}: {link.Text}"
        );

    [Fact]
    public void Every_source_path_that_a_page_names_exists() =>
        AssertNone(
            "These paths do not exist",
            from page in MarkdownPage.All
            where page.Name.StartsWith("docs/", StringComparison.Ordinal)
            from span in page.CodeSpans
            where
                Regex.IsMatch(span, @"\A(src|tests)/[A-Z]\w*(/[\w./-]*)?\z")
                && !span.Contains("/bin/", StringComparison.Ordinal)
            where !Path.Exists(Repository.PathOf(span))
            select $"{page.Name}: {span}"
        );

    /// <summary>A folder of generated pages may have a README.md of its own, which the index then lists.</summary>
    [Fact]
    public void Every_page_is_in_the_index()
    {
        var index = MarkdownPage.All.Single(page => page.Name == "docs/README.md");
        var listed = index.Links.Select(link => link.Target).Append(index.FullPath).ToHashSet();
        var listedInFolders =
            from page in MarkdownPage.All
            where listed.Contains(page.FullPath) && Regex.IsMatch(page.Name, @"\Adocs/.+/README\.md\z")
            from link in page.Links
            where Path.GetDirectoryName(link.Target) == Path.GetDirectoryName(page.FullPath)
            select link.Target;
        listed.UnionWith([.. listedInFolders]);

        AssertNone(
            "Add these pages to docs/README.md",
            from page in MarkdownPage.All
            where page.Name.StartsWith("docs/", StringComparison.Ordinal) && !listed.Contains(page.FullPath)
            select page.Name
        );
    }

    private static bool HasAnchor(MarkdownPage.Link link) =>
        link.Anchor is null
        || MarkdownPage.All.Any(page => page.FullPath == link.Target && page.Anchors.Contains(link.Anchor));

    private static void AssertNone(string problem, IEnumerable<string> found)
    {
        var lines = string.Join('\n', found);
        Assert.True(lines == "", $"{problem}:\n{lines}");
    }
}
