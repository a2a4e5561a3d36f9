using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>
/// Reads a manifest that is text. It never reads a DTD, so it opens nothing else and expands no entity.
/// </summary>
internal static partial class TextXml
{
    private const string ToolsNamespace = "http://schemas.android.com/tools";
    private const int LongestCause = 300;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
    };

    public static bool Begins(ReadOnlySpan<byte> start) => Preview(start).TrimStart().StartsWith('<');

    public static Element Read(byte[] bytes, string path)
    {
        var text = Decode(bytes, path);
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException(new(path), "the file is empty");
        if (!text.AsSpan().TrimStart().StartsWith('<'))
            throw new InputException(new(path, 1, 1), "this is neither an XML manifest nor an APK");

        // Counted in advance, because XmlReader takes in all the attributes of an element before it shows any.
        ManifestLimits.CheckTagsAndAttributes(text.AsSpan().Count('<') + text.AsSpan().Count('='), path);

        // The declaration has done its job. Blanking it forgives blank lines before it and keeps every position.
        text = Declaration()
            .Replace(text, match => string.Concat(match.Value.Select(c => char.IsWhiteSpace(c) ? c : ' ')));
        try
        {
            return Parse(text, path);
        }
        catch (XmlException e)
        {
            var cause = Position().Replace(e.Message, "");
            if (cause.Length > LongestCause)
                cause = cause[..LongestCause] + "…";
            if (text.Contains("<!ENTITY", StringComparison.Ordinal))
                cause += " Entities that a DOCTYPE declares are never expanded.";
            throw new InputException(new(path, e.LineNumber, e.LinePosition), $"not well-formed XML: {cause}");
        }
    }

    private static Element Parse(string text, string path)
    {
        // A file that a build preprocesses or merges may use these prefixes without declaring them.
        var prefixes = new XmlNamespaceManager(new NameTable());
        prefixes.AddNamespace("android", Element.AndroidNamespace);
        prefixes.AddNamespace("tools", ToolsNamespace);

        using var reader = XmlReader.Create(
            new StringReader(text),
            Settings,
            new XmlParserContext(null, prefixes, null, XmlSpace.None)
        );
        var position = (IXmlLineInfo)reader;
        var tree = new ElementTree(path);
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.EndElement)
                tree.End();
            if (reader.NodeType != XmlNodeType.Element)
                continue;
            var element = tree.Start(reader.Name, new(path, position.LineNumber, position.LinePosition - 1));
            if (reader.IsEmptyElement)
                tree.End();
            while (reader.MoveToNextAttribute())
            {
                var location = new Location(path, position.LineNumber, position.LinePosition);
                if (NameOfAttribute(reader, location) is { } name)
                    element.Fields[name] = new(name, reader.Value, location);
            }
        }

        return tree.Root;
    }

    private static string? NameOfAttribute(XmlReader reader, Location location) =>
        reader.NamespaceURI switch
        {
            "" => reader.LocalName,
            Element.AndroidNamespace => "android:" + reader.LocalName,
            ToolsNamespace => "tools:" + reader.LocalName,
            var other when reader.Prefix == "android" => throw new InputException(
                location,
                $"xmlns:android is {Suggestion.Quote(other)}; it must be '{Element.AndroidNamespace}'"
            ),
            _ => null,
        };

    /// <summary>
    /// The first bytes overrule the declaration, which editors leave as it was when they convert a file.
    /// </summary>
    private static string Decode(byte[] bytes, string path)
    {
        var declared = DeclaredEncoding().Match(Declaration().Match(Preview(bytes)).Value).Groups[1].Value;
        var isUnicode = declared.Length == 0 || declared.StartsWith("utf", StringComparison.OrdinalIgnoreCase);
        if (isUnicode || TextFile.Detect(bytes) is not (UTF8Encoding, 0))
            return TextFile.Decode(bytes, path);
        try
        {
            var (encoder, strict) = (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
            var encoding = CodePagesEncodingProvider.Instance.GetEncoding(declared, encoder, strict)
                ?? Encoding.GetEncoding(declared, encoder, strict);
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException e)
        {
            var line = bytes.AsSpan(0, Math.Clamp(e.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
            throw new InputException(
                new(path, line),
                $"this is not {Suggestion.Quote(declared)}, as the file declares; save it as UTF-8"
            );
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                new(path, 1),
                $"unknown encoding {Suggestion.Quote(declared)}; save the file as UTF-8 and declare that"
            );
        }
    }

    /// <summary>The first characters, decoded well enough to read markup.</summary>
    private static string Preview(ReadOnlySpan<byte> bytes)
    {
        var (encoding, markLength) = TextFile.Detect(bytes);
        return Encoding
            .GetEncoding(encoding.CodePage)
            .GetString(bytes[markLength..Math.Min(bytes.Length, ManifestReader.StartBytes)]);
    }

    [GeneratedRegex(@"\A\s*<\?xml\s[^<>]{0,200}\?>")]
    private static partial Regex Declaration();

    [GeneratedRegex("""encoding\s*=\s*["']([^"']*)""")]
    private static partial Regex DeclaredEncoding();

    [GeneratedRegex(@" Line \d+, position \d+\.$")]
    private static partial Regex Position();
}
