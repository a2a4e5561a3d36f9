namespace ServiceLaunch.Reports;

/// <summary>Lines of text for a console. All that goes in is made plain, so no caller can forget to.</summary>
internal sealed class Page(int width = Page.Unbounded)
{
    public const int Unbounded = int.MaxValue;

    /// <summary>Text is not squeezed below this, however deep it is indented.</summary>
    private const int NarrowestText = 16;

    private readonly List<Span[]> lines = [];

    public int Width => width;

    public IReadOnlyList<Span[]> Lines => lines;

    /// <summary>A line as it is, for the rows of a table.</summary>
    public void Line(params IEnumerable<Span> spans) =>
        lines.Add([.. spans.Select(span => span with { Text = SafeText.Of(span.Text) })]);

    /// <summary>One empty line, except at the top.</summary>
    public void Gap()
    {
        if (lines is [.., { Length: > 0 }])
            lines.Add([]);
    }

    public void Paragraph(int indent, Span text) => Hanging([new string(' ', indent)], text);

    /// <summary>Text that wraps under itself, to the right of <paramref name="lead"/>.</summary>
    public void Hanging(Span[] lead, Span text)
    {
        var indent = lead.Sum(span => SafeText.Of(span.Text).Length);
        foreach (var piece in Wrap(text.Text, Math.Max(NarrowestText, width - indent)))
        {
            Line([.. lead, text with { Text = piece }]);
            lead = [new string(' ', indent)];
        }
    }

    /// <summary>
    /// Breaks at spaces. A longer word stays whole, so that a path can still be clicked, unless
    /// <paramref name="splitsWords"/>.
    /// </summary>
    public static IEnumerable<string> Wrap(string text, int room, bool splitsWords = false)
    {
        var (plain, start) = (SafeText.Of(text), 0);
        while (plain.Length - start > room)
        {
            var space = plain.LastIndexOf(' ', start + room, room);
            if (space < 0 && !splitsWords)
                space = plain.IndexOf(' ', start + room);
            if (space < 0 && !splitsWords)
                break;
            var end = space >= 0 ? space : start + room - (char.IsLowSurrogate(plain[start + room]) ? 1 : 0);
            yield return plain[start..end];
            start = space >= 0 ? end + 1 : end;
        }

        yield return plain[start..];
    }

    public override string ToString() =>
        string.Concat(lines.Select(line => string.Concat(line.Select(span => span.Text)).TrimEnd() + "\n"));
}
