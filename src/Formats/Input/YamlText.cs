using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ServiceLaunch.Input;

/// <summary>Reads YAML documents within the limits on nesting and on what aliases may stand for.</summary>
internal sealed partial class YamlText
{
    /// <summary>What !!str, !!int and their kin begin with. A value is read as what it is needed for anyway.</summary>
    private const string CoreTags = "tag:yaml.org,2002:";

    private readonly Dictionary<string, (Node Node, int Size)> anchors = [];
    private readonly Parser parser;
    private readonly string path;
    private int size;

    private YamlText(string text, string path) => (parser, this.path) = (new Parser(new StringReader(text)), path);

    /// <summary>The documents that are not empty.</summary>
    public static List<Node> Parse(string text, string path)
    {
        // The parser refuses white space on a line that is blank or a comment, in places where YAML allows it.
        text = TabsBeforeComment().Replace(SpaceOnBlankLine().Replace(text, ""), tabs => new string(' ', tabs.Length));
        var reader = new YamlText(text, path);
        try
        {
            return reader.Documents();
        }
        catch (Exception e)
            when (e is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            throw Explain(text, reader.At((e as YamlException)?.Start ?? reader.parser.Current?.End ?? Mark.Empty), e);
        }
    }

    [GeneratedRegex(@"^[ \t]+(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex SpaceOnBlankLine();

    [GeneratedRegex(@"^ *\t[ \t]*(?=#)", RegexOptions.Multiline)]
    private static partial Regex TabsBeforeComment();

    private static bool IsCoreTag(string tag) =>
        tag.StartsWith(CoreTags, StringComparison.Ordinal)
        && tag[CoreTags.Length..] is "str" or "int" or "float" or "bool" or "null" or "seq" or "map" or "merge";

    private static InputException Explain(string text, Location place, Exception error)
    {
        // A complaint about a tab comes with the start of the value before it, and a failure of the parser itself with
        // the last thing that it read.
        var lines = text.Split('\n');
        var last = error.Message.Contains(" tab ", StringComparison.Ordinal)
            ? lines.Length
            : Math.Min(place.Line + (error is YamlException ? 0 : 1), lines.Length);
        for (var line = Math.Max(1, place.Line); line <= last; line++)
        {
            var tab = lines[line - 1].IndexOf('\t', StringComparison.Ordinal);
            if (tab >= 0 && string.IsNullOrWhiteSpace(lines[line - 1][..tab]))
                return new(place with { Line = line, Column = tab + 1 }, "a tab cannot indent YAML; use spaces");
        }

        // The parser may stumble over a no-break space only on the line after it.
        for (var line = Math.Max(1, place.Line - 1); line <= Math.Min(place.Line, lines.Length); line++)
        {
            if (lines[line - 1].IndexOf('\u00A0', StringComparison.Ordinal) is >= 0 and var column)
                return new(
                    place with
                    {
                        Line = line,
                        Column = column + 1,
                    },
                    "not valid YAML: a no-break space does not count as a space; use a plain one"
                );
        }

        var cause =
            error is YamlException ? error.Message : "a quote or bracket is not closed, or a character is out of place";
        return new(place, $"not valid YAML: {Slip(lines.ElementAtOrDefault(place.Line - 1) ?? "") ?? cause}");
    }

    /// <summary>The usual reasons why a line that was typed or pasted is not YAML.</summary>
    private static string? Slip(string line) =>
        line.StartsWith("```", StringComparison.Ordinal) ? "remove the Markdown fence"
        : line.AsSpan().IndexOfAny('[', '{') < 0 && line.Split(": ").Length > 2
            ? "put quotes around a value that holds ': '"
        : null;

    private List<Node> Documents()
    {
        var documents = new List<Node>();
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            if (Read(depth: 0) is { IsNull: false } document)
                documents.Add(document);
            parser.Consume<DocumentEnd>();
        }

        return documents;
    }

    private Node Read(int depth)
    {
        var next = parser.Consume<ParsingEvent>();
        var place = At(next.Start);
        if (depth > Limits.Nesting)
            throw new InputException(place, $"nested deeper than the limit of {Limits.Nesting}");
        if (next is NodeEvent { Tag.IsEmpty: false } tagged && !IsCoreTag(tagged.Tag.ToString()))
            throw new InputException(
                place,
                $"{Suggestion.Quote(tagged.Tag.ToString())} is a YAML tag, which means nothing here; "
                    + "a spec negates with 'never', and a text that begins with ! needs quotes"
            );
        var sizeBefore = size;
        var length = (next as Scalar)?.Value.Length ?? 0;
        if (length > Limits.YamlTextLength)
            throw new InputException(
                place,
                $"this text is longer than the limit of {Limits.YamlTextLength} characters"
            );
        Grow(1 + (length / Limits.CharactersPerValue), place);
        var node = next switch
        {
            Scalar { Tag.IsEmpty: false } scalar when scalar.Tag == $"{CoreTags}str" => new Node(place)
            {
                Scalar = scalar.Value,
                IsQuoted = true,
            },
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new Node(place),
            Scalar scalar => new Node(place) { Scalar = scalar.Value, IsQuoted = scalar.Style != ScalarStyle.Plain },
            SequenceStart => new Node(place) { List = ReadList(depth) },
            MappingStart => new Node(place) { Map = ReadMap(depth) },
            AnchorAlias alias => Expand(alias.Value.Value, place),
            _ => throw new InputException(place, "not valid YAML: a value is missing"),
        };
        if (next is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor.Value] = (node, size - sizeBefore);
        return node;
    }

    private List<Node> ReadList(int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(Read(depth + 1));
        return items;
    }

    private List<(Node Key, Node Value)> ReadMap(int depth)
    {
        var (entries, merged, keys) = (
            new List<(Node Key, Node Value)>(),
            new List<Node>(),
            new Dictionary<string, Node>()
        );
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (Read(depth + 1), Read(depth + 1));
            if (key is { Scalar: "<<", IsQuoted: false })
                merged.AddRange(value.Items);
            else if (keys.TryAdd(key.Text, key))
                entries.Add((key, value));
            else
                throw key.Error(
                    $"duplicate key {Suggestion.Quote(key.Text)}; it is also on line {keys[key.Text].Location.Line}"
                );
        }

        entries.AddRange(merged.SelectMany(map => map.Entries).Where(entry => keys.TryAdd(entry.Key.Text, entry.Key)));
        return entries;
    }

    private Node Expand(string anchor, Location place)
    {
        if (!anchors.TryGetValue(anchor, out var target))
            throw new InputException(place, Suggestion.Unknown("anchor", anchor, anchors.Keys));
        Grow(target.Size, place);
        return target.Node;
    }

    private void Grow(int values, Location place)
    {
        if ((size += values) > Limits.YamlValues)
            throw new InputException(
                place,
                $"more than the limit of {Limits.YamlValues} values, counting what aliases stand for"
            );
    }

    private Location At(Mark mark) => new(path, (int)mark.Line, (int)mark.Column);
}
