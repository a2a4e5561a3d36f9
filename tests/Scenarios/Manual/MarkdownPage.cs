using System.Text.RegularExpressions;

namespace ServiceLaunch.Tests.Manual;

/// <summary>A Markdown file of the checkout, with the links and headings that are outside its blocks of code.</summary>
internal sealed partial class MarkdownPage(string path)
{
    private readonly string prose = FencedBlock().Replace(File.ReadAllText(path).ReplaceLineEndings("\n"), "");

    public static IReadOnlyList<MarkdownPage> All { get; } =
    [.. FilesUnder(Repository.Root).Select(file => new MarkdownPage(file))];

    public string FullPath => path;

    /// <summary>The path from the root of the checkout.</summary>
    public string Name => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/');

    /// <summary>The links and images that stay within the checkout.</summary>
    public IEnumerable<Link> Links =>
        from link in InlineLink().Matches(CodeSpan().Replace(prose, "code"))
        let text = link.Groups[1].Value
        where !text.Contains(':', StringComparison.Ordinal)
        let parts = Uri.UnescapeDataString(text).Split('#', 2)
        let target = parts[0] == "" ? path : Path.GetFullPath(parts[0], Path.GetDirectoryName(path)!)
        select new Link(text, target, parts.ElementAtOrDefault(1));

    /// <summary>The names that GitHub gives to the headings.</summary>
    public IEnumerable<string> Anchors =>
        Heading()
            .Matches(prose)
            .Select(heading => Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant());

    public IEnumerable<string> CodeSpans => CodeSpan().Matches(prose).Select(span => span.Value.Trim('`'));

    private static IEnumerable<string> FilesUnder(string folder) =>
        Directory
            .GetDirectories(folder)
            .Where(each => Path.GetFileName(each) is not ("bin" or "obj" or "artifacts" or "Data" or ['.', ..]))
            .SelectMany(FilesUnder)
            .Concat(Directory.GetFiles(folder, "*.md"));

    [GeneratedRegex(@"^ *(```+).*?^ *\1", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex FencedBlock();

    [GeneratedRegex("`[^`\n]+`")]
    private static partial Regex CodeSpan();

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex InlineLink();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();

    public sealed record Link(string Text, string Target, string? Anchor);
}
