using ServiceLaunch.Input;
using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.DotNet;

/// <summary>
/// Decides an MSBuild condition whose properties have been filled in. What it cannot decide is false.
/// </summary>
internal static class MsBuildCondition
{
    public static bool Holds(string condition, Func<string, bool> exists) =>
        Holds(Lexer.Read(condition.Replace('\\', '/'), isCSharp: true).Select(Normal).ToArray(), exists, depth: 0);

    private static Token Normal(Token token) =>
        token with
        {
            Text =
                token.Text.ToUpperInvariant() is "AND" or "OR" or "EXISTS" && token.IsWord
                    ? token.Text.ToUpperInvariant()
                    : token.Text,
        };

    private static bool Holds(ArraySegment<Token> tokens, Func<string, bool> exists, int depth)
    {
        bool Part(ArraySegment<Token> part) => depth < Limits.Nesting && Holds(part, exists, depth + 1);
        static string Operand(ArraySegment<Token> side) => string.Concat(side.Select(token => token.Text));
        bool AreEqual(int at) =>
            Operand(tokens[..at]).Equals(Operand(tokens[(at + 1)..]), StringComparison.OrdinalIgnoreCase);

        if (tokens.Split("OR") is { Count: > 1 } alternatives)
            return alternatives.Exists(Part);
        if (tokens.Split("AND") is { Count: > 1 } all)
            return all.TrueForAll(Part);
        if (tokens.IndexOfOuter("==") is >= 0 and var equal)
            return AreEqual(equal);
        if (tokens.IndexOfOuter("!=") is >= 0 and var unequal)
            return !AreEqual(unequal);
        return tokens switch
        {
            [] => true,
            [{ Text: "!" }, ..] => !Part(tokens[1..]),
            [{ Text: "(" }, ..] => Part(tokens.Inside(0)),
            [{ Text: "EXISTS" }, _, var path, _] => exists(path.Text),
            _ => Operand(tokens).Equals("true", StringComparison.OrdinalIgnoreCase),
        };
    }
}
