using System.Text;
using System.Text.Json;

namespace ServiceLaunch.Input;

/// <summary>Reads one line of JSON.</summary>
internal static class JsonText
{
    private static readonly JsonReaderOptions Options = new()
    {
        MaxDepth = Limits.Nesting,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static Node Parse(string line, Location place) => Parse(Encoding.UTF8.GetBytes(line), place);

    public static Node Parse(ReadOnlySpan<byte> line, Location place)
    {
        var reader = new Utf8JsonReader(line, Options);
        try
        {
            reader.Read();
            var node = Read(ref reader, place);
            reader.Read();
            return node;
        }
        catch (JsonException e)
        {
            throw new InputException(
                place with
                {
                    Column = (int)(e.BytePositionInLine ?? 0) + 1,
                },
                $"not JSON: {e.Message.Split(" LineNumber")[0]}"
            );
        }
        catch (InvalidOperationException)
        {
            throw new InputException(
                place with
                {
                    Column = (int)reader.TokenStartIndex + 1,
                },
                "this string is not valid UTF-8"
            );
        }
    }

    private static Node Read(ref Utf8JsonReader reader, Location line)
    {
        var place = line with { Column = (int)reader.TokenStartIndex + 1 };
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                var map = new List<(Node, Node)>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    var key = Read(ref reader, line);
                    reader.Read();
                    map.Add((key, Read(ref reader, line)));
                }

                return new Node(place) { Map = map };
            case JsonTokenType.StartArray:
                var list = new List<Node>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                    list.Add(Read(ref reader, line));
                return new Node(place) { List = list };
            case JsonTokenType.String or JsonTokenType.PropertyName:
                return new Node(place) { Scalar = reader.GetString(), IsQuoted = true };
            case JsonTokenType.Null:
                return new Node(place);
            default:
                return new Node(place) { Scalar = Encoding.UTF8.GetString(reader.ValueSpan) };
        }
    }
}
