using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.DotNet;

/// <summary>Decides C#'s <c>#if</c> as a release build for Android does.</summary>
/// <param name="defineConstants">The project's own symbols, as its property of that name lists them.</param>
internal sealed partial class Preprocessor(string? defineConstants)
{
    /// <summary>The text with an empty line in place of each that is not compiled.</summary>
    public string Compiled(string text)
    {
        if (!text.Contains('#'))
            return text;
        var symbols = (defineConstants ?? "").Split(';', ',', ' ').ToHashSet();
        var lines = text.ReplaceLineEndings("\n").Split('\n');

        // For each open #if: whether a later branch may still be taken, and whether the code around it is compiled.
        var open = new Stack<(bool IsUndecided, bool WasActive)>();
        var isActive = true;
        for (var i = 0; i < lines.Length; i++)
        {
            var match = Directive().Match(lines[i]);
            var (word, rest) = (match.Groups[1].Value, match.Groups[2].Value);
            if (word == "if")
                open.Push((isActive, isActive));
            if (word is "if" or "elif" or "else" && open.TryPop(out var block))
            {
                isActive = block.IsUndecided && (word == "else" || Holds(Lexer.Read(rest), symbols, depth: 0));
                open.Push(block with { IsUndecided = block.IsUndecided && !isActive });
            }
            else if (word == "endif" && open.TryPop(out var closed))
            {
                isActive = closed.WasActive;
            }
            else if (word == "define" && isActive && Lexer.Read(rest) is [var symbol])
            {
                symbols.Add(symbol.Text);
            }
            else if (!isActive)
            {
                lines[i] = "";
            }
        }

        return string.Join('\n', lines);
    }

    [GeneratedRegex(@"\A\s*#\s*(if|elif|else|endif|define)\b(.*)")]
    private static partial Regex Directive();

    [GeneratedRegex(
        @"\A(true|RELEASE|TRACE|NET|MONOANDROID|ANDROID|__MOBILE__|__ANDROID(_\d+)?__|(NET|ANDROID)[\d_]+OR_GREATER)\z"
    )]
    private static partial Regex OfSdk();

    private static bool Holds(ArraySegment<Token> tokens, HashSet<string> symbols, int depth)
    {
        bool Part(ArraySegment<Token> part) => depth < Limits.Nesting && Holds(part, symbols, depth + 1);
        if (tokens.Split("||") is { Count: > 1 } alternatives)
            return alternatives.Exists(Part);
        if (tokens.Split("&&") is { Count: > 1 } all)
            return all.TrueForAll(Part);
        if (tokens.Split("==") is [var left, var right])
            return Part(left) == Part(right);
        if (tokens.Split("!=") is [var one, var other])
            return Part(one) != Part(other);
        return tokens switch
        {
            [{ Text: "!" }, ..] => !Part(tokens[1..]),
            [{ Text: "(" }, ..] => Part(tokens.Inside(0)),
            [var symbol] => symbols.Contains(symbol.Text) || OfSdk().IsMatch(symbol.Text),
            _ => false,
        };
    }
}
