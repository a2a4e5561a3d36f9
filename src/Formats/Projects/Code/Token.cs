namespace ServiceLaunch.Projects.Code;

/// <summary>A token of Groovy, Kotlin, Java or C#. The text of a string is what stands between its quotes.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Line)
{
    public bool IsWord => Kind == TokenKind.Word;

    public bool IsString => Kind is TokenKind.String or TokenKind.Template;

    public bool Opens => Kind == TokenKind.Symbol && Text is "(" or "[" or "{";

    public bool Closes => Kind == TokenKind.Symbol && Text is ")" or "]" or "}";

    /// <summary>Whether it is this word or symbol, and not a string that reads the same.</summary>
    public bool Is(string text) => !IsString && Text == text;
}

internal enum TokenKind
{
    Word,
    Number,
    String,

    /// <summary>A string in double quotes that holds a '$', which Groovy and Kotlin fill in.</summary>
    Template,
    Symbol,
}
