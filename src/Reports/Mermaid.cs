using System.Buffers;
using System.Text;

namespace ServiceLaunch.Reports;

/// <summary>A run as the source of a Mermaid sequence diagram.</summary>
internal static class Mermaid
{
    private const int NoteWidth = 70;
    private const string Red = "rgba(220, 50, 47, 0.25)";

    private static readonly SearchValues<char> Harmless = SearchValues.Create(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,=_()[]/'-"
    );

    public static string Of(RunTimeline timeline)
    {
        var lines = timeline
            .Lanes.Select((lane, index) => $"participant P{index} as {Escape(timeline.NameOf(lane))}")
            .ToList();
        var everyLane = timeline.Lanes.Count == 1 ? "P0" : $"P0,P{timeline.Lanes.Count - 1}";
        foreach (var mark in new Sequence(timeline).Steps.SelectMany(marks => marks))
        {
            var text = mark.Message is null ? Escape(mark.Text) : $"{Escape(mark.Text)}<br/>{Wrapped(mark.Message)}";
            var line = mark.Kind switch
            {
                MarkKind.TwoWay => $"P{mark.From}->>P{mark.To}: {text}",
                MarkKind.OneWay => $"P{mark.From}-)P{mark.To}: {text}",
                MarkKind.DeadObject => $"P{mark.From}-xP{mark.To}: {text} (DeadObjectException)",
                MarkKind.Reply => $"P{mark.From}-->>P{mark.To}: {text}",
                MarkKind.Spawn => $"P{mark.From}--)P{mark.To}: {text}",
                MarkKind.Outside => $"Note over {everyLane}: {text}",
                _ => $"Note over P{mark.To}: {text}",
            };
            lines.AddRange(mark.Offends ? Highlighted(line) : [line]);
        }

        if (timeline.Finding is { } finding)
            lines.AddRange(
                Highlighted(
                    $"Note over {everyLane}: {Wrapped($"{finding.Id} at API {finding.Api}: {finding.Summary}")}"
                )
            );
        return "sequenceDiagram\n" + string.Concat(lines.Select(line => $"    {line}\n"));
    }

    /// <summary>Writes all that Mermaid, HTML or a Markdown fence could take for syntax as a numbered entity.</summary>
    public static string Escape(string text)
    {
        var plain = SafeText.Of(text);

        // Process names are full of colons, which mean something only in "wrap:" and in front of an entity.
        var keepsColons =
            !plain.Contains("wrap:", StringComparison.OrdinalIgnoreCase)
            && plain.All(letter => letter == ':' || Harmless.Contains(letter));
        var escaped = new StringBuilder();
        foreach (var rune in plain.EnumerateRunes())
        {
            if (keepsColons || (rune.IsAscii && Harmless.Contains((char)rune.Value)))
                escaped.Append((char)rune.Value);
            else
                escaped.Append('#').Append(rune.Value).Append(';');
        }

        return escaped.ToString();
    }

    private static string Wrapped(string text) => string.Join("<br/>", Page.Wrap(text, NoteWidth).Select(Escape));

    private static string[] Highlighted(string line) => [$"rect {Red}", $"    {line}", "end"];
}
