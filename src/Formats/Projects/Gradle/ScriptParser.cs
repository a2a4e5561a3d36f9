using ServiceLaunch.Input;
using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>
/// Flattens a Groovy or Kotlin script into statements. It runs nothing, and skips what it cannot follow.
/// </summary>
internal sealed class ScriptParser
{
    private static readonly HashSet<string> Modifiers =
    [
        "def",
        "val",
        "var",
        "const",
        "private",
        "internal",
        "public",
        "static",
        "final",
        "int",
        "String",
        "Integer",
        "object",
        "class",
        "interface",
        "data",
        "abstract",
        "open",
    ];

    private static readonly HashSet<string> Branches = ["if", "else", "when", "switch", "catch"];

    /// <summary>Calls whose first argument names a member: <c>create("free")</c> is <c>free</c>.</summary>
    private static readonly HashSet<string> Accessors =
    [
        "create",
        "register",
        "getByName",
        "named",
        "maybeCreate",
        "set",
        "put",
        "setProperty",
        "project",
    ];

    private static readonly HashSet<string> MapMakers = ["mapOf", "mutableMapOf", "hashMapOf"];

    private readonly List<Statement> statements = [];
    private readonly string file;

    private ScriptParser(string file) => this.file = file;

    public static List<Statement> Parse(string text, string file)
    {
        var parser = new ScriptParser(file);
        parser.ReadBlock(Lexer.Read(text), new([], IsConditional: false, Depth: 0));
        return parser.statements;
    }

    /// <summary>
    /// A line goes on if it ends in an operator or the next one starts with one, and in a branch without braces.
    /// </summary>
    private static bool EndsStatement(ArraySegment<Token> soFar, Token next) =>
        soFar[^1] is var last
        && next.Line > last.Line
        && !last.Is("else")
        && !next.Is("else")
        && !(last.Is(")") && soFar.Has(0, "if") && soFar.CloseOf(1) == soFar.Count - 1)
        && !(last.Kind == TokenKind.Symbol && last.Text is "=" or "+=" or "," or "+" or "?" or ":" or "?:" or ".")
        && !(next.Kind == TokenKind.Symbol && next.Text is "." or "?." or "?" or ":" or "?:" or "{");

    /// <summary>Reads a name such as <c>a.b["c"].getByName("d")</c>, and returns what follows it.</summary>
    private static ArraySegment<Token> ReadName(ArraySegment<Token> tokens, List<string> path, ref bool defines)
    {
        while (tokens.Count > 1 && Modifiers.Contains(tokens[0].Text) && tokens[1].IsWord)
            (tokens, defines) = (tokens[1..], true);
        for (var expectsName = true; tokens.Count > 0; )
        {
            if (
                expectsName
                && (Accessors.Contains(tokens[0].Text) || (tokens[0].Is("add") && tokens.Has(3, ",")))
                && tokens is [_, { Text: "(" }, { IsString: true } member, ..]
            )
            {
                path.Add(member.Text);
                if (tokens.Has(3, ","))
                {
                    defines = true;
                    return tokens.Inside(1)[2..];
                }

                tokens = After(tokens, 1);
            }
            else if (expectsName && (tokens[0].IsWord || tokens[0].IsString))
            {
                path.Add(tokens[0].Text);
                tokens = tokens[1..];
            }
            else if (tokens is [{ Text: "[" }, { IsString: true } key, { Text: "]" }, _, ..])
            {
                path.Add(key.Text);
                tokens = tokens[3..];
            }
            else if (!expectsName && (tokens[0].Is(".") || tokens[0].Is("?.")))
            {
                (tokens, expectsName) = (tokens[1..], true);
                continue;
            }
            else
            {
                break;
            }

            expectsName = false;
        }

        return tokens;
    }

    private static ArraySegment<Token> After(ArraySegment<Token> tokens, int open) =>
        tokens[Math.Min(tokens.Count, tokens.CloseOf(open) + 1)..];

    private void ReadBlock(ArraySegment<Token> tokens, Scope scope)
    {
        if (scope.Depth > Limits.Nesting)
            return;
        for (int start = 0, i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Is("{"))
            {
                ReadBlock(tokens.Inside(i), ScopeOf(tokens[start..i], scope));
                start = (i = tokens.CloseOf(i)) + 1;
                continue;
            }

            if (tokens[i].Opens)
                i = Math.Min(tokens.Count - 1, tokens.CloseOf(i));
            if (!tokens[i].Is(";") && i + 1 < tokens.Count && !EndsStatement(tokens[start..(i + 1)], tokens[i + 1]))
                continue;
            ReadBranches(tokens[start..(tokens[i].Is(";") ? i : i + 1)], scope);
            start = i + 1;
        }
    }

    private Scope ScopeOf(ArraySegment<Token> header, Scope outer)
    {
        var inner = outer with { Depth = outer.Depth + 1 };
        if (header.Count == 0 || Branches.Contains(header[0].Text))
            return inner with { IsConditional = true };
        if (header.IndexOfOuter("fun") >= 0 && header.IndexOfOuter("(") is > 0 and var open)
            return inner with { Path = [.. outer.Path, Statement.Function(header[open - 1].Text)] };
        if (header is [{ Text: "with" }, { Text: "(" }, _, ..])
            header = header.Inside(1);
        var path = ReadStatement(header, outer);

        // Kotlin's scope functions add nothing to a name.
        return inner with
        {
            Path = path is [.. var before, "apply" or "run" or "configure"] ? before : path,
        };
    }

    private void ReadBranches(ArraySegment<Token> tokens, Scope scope)
    {
        if (!tokens.Has(0, "if") && !tokens.Has(0, "else"))
        {
            ReadStatement(tokens, scope);
            return;
        }

        foreach (var branch in tokens.Split("else"))
            ReadStatement(branch.Has(0, "if") ? After(branch, 1) : branch, scope with { IsConditional = true });
    }

    private string[] ReadStatement(ArraySegment<Token> tokens, Scope scope)
    {
        var (path, defines) = (scope.Path.ToList(), false);
        var value = ReadName(tokens, path, ref defines);
        if (path.Count == scope.Path.Length || path.Count > Limits.Nesting)
            return scope.Path;

        // A declaration may state a type before its value.
        var assignment = value.Has(0, ":") ? Math.Max(value.IndexOfOuter("="), value.IndexOfOuter("by")) : 0;
        if (value.Has(assignment, "=") || value.Has(assignment, "+=") || value.Has(assignment, "by"))
            (value, defines) = (value[(assignment + 1)..], true);
        else if (value.Has(0, "(") && value.CloseOf(0) == value.Count - 1)
            value = value.Inside(0);
        if (path is [.., _, "set" or "putAll"])
            path.RemoveAt(path.Count - 1);
        Add(
            new([.. path], value, new(file, tokens[0].Line)) { Defines = defines, IsConditional = scope.IsConditional }
        );
        return [.. path];
    }

    /// <summary>
    /// Each entry of a map is a statement too: <c>versions = [min: 21]</c> defines <c>versions.min</c>.
    /// </summary>
    private void Add(Statement statement)
    {
        statements.Add(statement);
        var value = statement.Value.Has(0, "<<") ? statement.Value[1..] : statement.Value;
        var open =
            value.Has(0, "[") ? 0
            : value.Count > 0 && MapMakers.Contains(value[0].Text) ? value.IndexOfOuter("(")
            : -1;
        if (open < 0 || statement.Path.Length > Limits.Nesting)
            return;
        foreach (var entry in value.Inside(open).Split(",").Where(entry => entry.Has(1, ":") || entry.Has(1, "to")))
        {
            var place = new Location(file, entry[0].Line);
            Add(
                statement with
                {
                    Path = [.. statement.Path, entry[0].Text],
                    Value = entry[2..],
                    Location = place,
                    Defines = true,
                }
            );
        }
    }

    private sealed record Scope(string[] Path, bool IsConditional, int Depth);
}
