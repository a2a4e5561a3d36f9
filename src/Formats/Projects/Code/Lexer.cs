namespace ServiceLaunch.Projects.Code;

/// <summary>
/// Cuts Groovy, Kotlin, Java or C# into tokens and drops the comments. It refuses nothing: a string that is not closed
/// ends with its line, so what it does not understand spoils no more than that line.
/// </summary>
internal sealed class Lexer
{
    private static readonly string[] Pairs = ["?:", "?.", "::", "+=", "==", "!=", "->", "=>", "&&", "||", "<<", "!!"];

    private readonly string text;
    private readonly bool isCSharp;
    private readonly List<Token> tokens = [];
    private int at;
    private int line = 1;

    private Lexer(string text, bool isCSharp) => (this.text, this.isCSharp) = (text.ReplaceLineEndings("\n"), isCSharp);

    public static Token[] Read(string text, bool isCSharp = false) => new Lexer(text, isCSharp).Read();

    private static bool IsInWord(char c) => char.IsLetterOrDigit(c) || c == '_';

    private Token[] Read()
    {
        while (at < text.Length)
        {
            var c = text[at];
            if (char.IsWhiteSpace(c))
                MoveTo(at + 1);
            else if (IsAt("//") || c == '#')
                MoveTo(Find("\n", at));
            else if (IsAt("/*"))
                MoveTo(Find("*/", at + 2) + 2);
            else if (c is '"' or '\'')
                ReadString(c);
            else if (IsInWord(c))
                ReadWord();
            else
                Take(TokenKind.Symbol, Array.Exists(Pairs, IsAt) ? 2 : 1);
        }

        return [.. tokens];
    }

    private void ReadWord()
    {
        var isNumber = char.IsDigit(text[at]);
        var end = at;
        while (end < text.Length && IsInWord(text[end]))
            end++;
        Take(isNumber ? TokenKind.Number : TokenKind.Word, end - at);
    }

    private void ReadString(char quote)
    {
        var triple = new string(quote, 3);
        var isVerbatim = isCSharp && text.AsSpan(0, at) is [.., '@'] or [.., '@', '$'];
        var fence = !isVerbatim && IsAt(triple) ? 3 : 1;
        var start = at + fence;
        var end =
            fence == 3 ? Find(triple, start)
            : isVerbatim ? Find("\"", start)
            : EndOfString(start, quote);
        var content = text[start..end];
        var isTemplate = quote == '"' && !isCSharp && content.Contains('$');
        tokens.Add(new(isTemplate ? TokenKind.Template : TokenKind.String, content, line));
        MoveTo(end + fence);
    }

    /// <summary>The code inside <c>${…}</c> may have strings of its own.</summary>
    private int EndOfString(int start, char quote)
    {
        var depth = 0;
        for (var i = start; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == quote && depth == 0))
                return i;
            if (text[i] == '\\')
                i++;
            else if (text[i] == '{' && quote == '"' && !isCSharp && (depth > 0 || text[i - 1] == '$'))
                depth++;
            else if (text[i] == '}' && depth > 0)
                depth--;
        }

        return text.Length;
    }

    private bool IsAt(string what) => text.AsSpan(at).StartsWith(what);

    private int Find(string what, int from) =>
        text.IndexOf(what, from, StringComparison.Ordinal) is >= 0 and var found ? found : text.Length;

    private void Take(TokenKind kind, int length)
    {
        tokens.Add(new(kind, text.Substring(at, length), line));
        at += length;
    }

    private void MoveTo(int end)
    {
        end = Math.Min(end, text.Length);
        line += text.AsSpan(at, end - at).Count('\n');
        at = end;
    }
}
