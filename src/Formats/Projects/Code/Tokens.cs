namespace ServiceLaunch.Projects.Code;

/// <summary>Ways around a run of tokens that step over what is in brackets.</summary>
internal static class Tokens
{
    public static bool Has(this ArraySegment<Token> tokens, int index, string text) =>
        index >= 0 && index < tokens.Count && tokens[index].Is(text);

    /// <summary>
    /// The index of the bracket that closes the one at <paramref name="open"/>, or the count if none does.
    /// </summary>
    public static int CloseOf(this ArraySegment<Token> tokens, int open)
    {
        var depth = 0;
        for (var i = open; i < tokens.Count; i++)
        {
            depth +=
                tokens[i].Opens ? 1
                : tokens[i].Closes ? -1
                : 0;
            if (depth == 0)
                return i;
        }

        return tokens.Count;
    }

    /// <summary>What stands inside the bracket that opens at <paramref name="open"/>.</summary>
    public static ArraySegment<Token> Inside(this ArraySegment<Token> tokens, int open) =>
        tokens[(open + 1)..tokens.CloseOf(open)];

    /// <summary>The first index of a word or symbol outside all brackets, or -1.</summary>
    public static int IndexOfOuter(this ArraySegment<Token> tokens, string text)
    {
        for (var i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Is(text))
                return i;
            if (tokens[i].Opens)
                i = tokens.CloseOf(i);
        }

        return -1;
    }

    /// <summary>The parts, none empty, between the separators that stand outside all brackets.</summary>
    public static List<ArraySegment<Token>> Split(this ArraySegment<Token> tokens, string separator)
    {
        var parts = new List<ArraySegment<Token>>();
        for (int at; (at = tokens.IndexOfOuter(separator)) >= 0; tokens = tokens[(at + 1)..])
            parts.Add(tokens[..at]);
        return [.. parts.Append(tokens).Where(part => part.Count > 0)];
    }

    /// <summary>The tokens as code again, for a message.</summary>
    public static string Spelling(this ArraySegment<Token> tokens) =>
        string.Concat(
            tokens.Select(
                (token, i) =>
                    token.IsString ? $"\"{token.Text}\""
                    : i > 0
                    && token.Kind != TokenKind.Symbol
                    && tokens[i - 1].Kind is TokenKind.Word or TokenKind.Number
                        ? $" {token.Text}"
                    : token.Text
            )
        );
}
