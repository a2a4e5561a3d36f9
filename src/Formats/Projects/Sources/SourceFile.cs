using ServiceLaunch.Input;
using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.Sources;

/// <summary>
/// A file of Kotlin, Java or C#, as tokens and the brackets around them. It is no parser, and knows no types.
/// </summary>
internal sealed class SourceFile(string path, string text, Func<string, bool> mayTokenize)
{
    private const int LongestSignatureEnd = 8;

    private static readonly HashSet<string> BeforeDeclaration = ["fun", "void", "boolean", "bool", "ComponentName"];

    public string Path => path;

    public string Text => text;

    public ArraySegment<Token> Tokens =>
        field.Array is null
            ? field = Lexer.Read(mayTokenize(text) ? text : "", path.EndsWith(".cs", StringComparison.Ordinal))
            : field;

    /// <summary>For each token, the index of the innermost bracket that is open there, or -1.</summary>
    private int[] Parents => field ??= FindParents();

    public Location PlaceOf(int index) => new(path, Tokens[index].Line);

    /// <summary>Whether a method of that name is called here, and not declared. C# spells it with a capital.</summary>
    public bool IsCall(int index, string name) => IsNamed(index, name) && !IsDeclaration(index);

    public bool IsNamed(int index, string name) =>
        Tokens[index].IsWord
        && Tokens.Has(index + 1, "(")
        && Tokens[index].Text.Equals(name, StringComparison.OrdinalIgnoreCase);

    public bool IsDeclaration(int index) => index > 0 && BeforeDeclaration.Contains(Tokens[index - 1].Text);

    /// <summary>The indexes of the opening braces around a token, the innermost first.</summary>
    public IEnumerable<int> BlocksAround(int index)
    {
        var depth = 0;
        for (var open = Parents[index]; open >= 0 && depth++ < Limits.Nesting; open = Parents[open])
        {
            if (Tokens[open].Is("{"))
                yield return open;
        }
    }

    /// <summary>The name of the outermost function around a token, or null.</summary>
    public string? FunctionAround(int index) =>
        BlocksAround(index).Select(FunctionOpenedBy).LastOrDefault(name => name is not null);

    public bool IsCaught(int index) =>
        BlocksAround(index)
            .Any(open =>
                Tokens.Has(open - 1, "runCatching")
                || (Tokens.Has(open - 1, "try") && Tokens.Has(Tokens.CloseOf(open) + 1, "catch"))
            );

    /// <summary>The class of that simple name, or null if the file does not declare it.</summary>
    public SourceClass? Class(string name)
    {
        for (var i = 0; i + 2 < Tokens.Count; i++)
        {
            if (!Tokens[i].Is("class") || !Tokens[i + 1].Is(name))
                continue;

            // A Kotlin class needs no body, so the next class ends the header too.
            var header = Tokens[(i + 2)..];
            var (brace, next) = (header.IndexOfOuter("{"), header.IndexOfOuter("class"));
            var hasBody = brace >= 0 && (next < 0 || brace < next);
            header = header[
                ..(
                    hasBody ? brace
                    : next >= 0 ? next
                    : header.Count
                )
            ];
            var end = i + 2 + header.Count;
            return new(this, i + 1, hasBody ? Tokens.CloseOf(end) : end, BaseIn(header));
        }

        return null;
    }

    /// <summary>
    /// In Kotlin the class that is extended is the one whose constructor is called. Elsewhere it comes first.
    /// </summary>
    private static string? BaseIn(ArraySegment<Token> header)
    {
        if (Math.Max(header.IndexOfOuter("extends"), header.IndexOfOuter(":")) is not (>= 0 and var start))
            return null;
        var types = header[(start + 1)..].Split(",");
        var type = types.Where(each => each.IndexOfOuter("(") > 0).Concat(types).Take(1).SelectMany(tokens => tokens);
        return type.TakeWhile(token => (token.IsWord || token.Is(".")) && !token.Is("implements") && !token.Is("where"))
            .LastOrDefault()
            .Text;
    }

    /// <summary>A type or a clause may stand between a function's parameters and its body.</summary>
    private string? FunctionOpenedBy(int brace)
    {
        var close = brace - 1;
        while (
            close >= 0
            && brace - close < LongestSignatureEnd
            && !Tokens[close].Closes
            && !Tokens[close].Opens
            && !Tokens[close].Is("class")
            && !Tokens[close].Is("object")
        )
            close--;
        return
            Tokens.Has(close, ")")
            && Parents[close] is >= 2 and var open
            && Tokens[open - 1].IsWord
            && Tokens[open - 2]
                is { IsWord: true, Text: not ("class" or "new" or "else") }
                    or { Text: "." or ">" or "?" }
            ? Tokens[open - 1].Text
            : null;
    }

    private int[] FindParents()
    {
        var (parents, open) = (new int[Tokens.Count], -1);
        for (var i = 0; i < parents.Length; i++)
        {
            parents[i] = open;
            open =
                Tokens[i].Opens ? i
                : Tokens[i].Closes && open >= 0 ? parents[open]
                : open;
        }

        return parents;
    }
}
