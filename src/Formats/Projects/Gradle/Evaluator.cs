using System.Text.RegularExpressions;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Code;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>
/// Works out a statement's value where it is made of literals, names, conversions and defaults. For anything else the
/// value is unknown: it never guesses.
/// </summary>
internal sealed partial class Evaluator
{
    /// <summary>Members that change a value's type or wrapping, but not how it reads.</summary>
    private static readonly HashSet<string> Conversions =
    [
        "get",
        "toInt",
        "toInteger",
        "toIntOrNull",
        "toString",
        "trim",
        "orNull",
        "getOrNull",
        "requiredVersion",
        "displayName",
        "absolutePath",
        "path",
    ];

    /// <summary>Functions that give back their last argument, in another type.</summary>
    private static readonly HashSet<string> Wrappers =
    [
        "parseInt",
        "valueOf",
        "release",
        "extra",
        "file",
        "uri",
        "requireNotNull",
        "checkNotNull",
    ];

    /// <summary>Functions whose argument is the name of a value.</summary>
    private static readonly HashSet<string> Getters =
    [
        "get",
        "property",
        "findProperty",
        "getProperty",
        "gradleProperty",
        "getByName",
        "getValue",
    ];

    private readonly ModuleScope scope;
    private readonly HashSet<Statement> open = new(ReferenceEqualityComparer.Instance);
    private int steps;

    private Evaluator(ModuleScope scope) => this.scope = scope;

    /// <summary>Its location is that of the literal, which may be in another file.</summary>
    public static Origin Evaluate(Statement statement, ModuleScope scope) =>
        new Evaluator(scope).ValueOf(statement)
        ?? new(null, statement.Location, $"only a build can work out {Suggestion.Quote(statement.Value.Spelling())}");

    [GeneratedRegex(@"\$\{([^{}]*)\}|\$([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)")]
    private static partial Regex Interpolation();

    private Origin? ValueOf(Statement statement)
    {
        if (open.Count > Limits.Nesting || !open.Add(statement))
            return null;

        // Kotlin's "val x: String by project" takes the value of the same name from elsewhere.
        var isDelegated =
            statement.Value
            is [{ IsWord: true, Text: "project" or "settings" or "extra" or "ext" }]
                or [_, _, { IsWord: true, Text: "extra" or "ext" }];
        var value = isDelegated ? Named([statement.Name], statement) : ValueOf(statement.Value, statement);
        open.Remove(statement);
        return value;
    }

    private Origin? ValueOf(ArraySegment<Token> tokens, Statement at)
    {
        if (tokens.Count == 0 || ++steps > ProjectLimits.EvaluationSteps)
            return null;
        if (tokens.Has(0, "if") && tokens.Has(1, "(") && tokens.CloseOf(1) < tokens.Count)
            return Choice(tokens.Inside(1), tokens[(tokens.CloseOf(1) + 1)..].Split("else"), at);
        if (tokens.IndexOfOuter("as") is > 0 and var cast && tokens.IndexOfOuter("?:") < 0)
            return ValueOf(tokens[..cast], at);
        if (tokens.IndexOfOuter("?:") is > 0 and var elvis)
            return ValueOf(tokens[..elvis], at) ?? Default(tokens[(elvis + 1)..], at);
        if (tokens.IndexOfOuter("?") is > 0 and var question)
            return Choice(tokens[..question], tokens[(question + 1)..].Split(":"), at);
        if (tokens.Split("+") is { Count: > 1 } terms)
        {
            var parts = terms.Select(term => ValueOf(term, at)?.Value).ToList();
            var isText = !parts.Contains(null) && !parts.TrueForAll(part => part!.All(char.IsDigit));
            return isText ? new(string.Concat(parts), at.Location) : null;
        }

        return Chain(tokens, at);
    }

    /// <summary>Follows a comparison of known values, and the idiom "hasProperty('x') ? x : 21".</summary>
    private Origin? Choice(ArraySegment<Token> condition, List<ArraySegment<Token>> branches, Statement at)
    {
        if (branches.Count != 2 || condition.Has(0, "!"))
            return null;
        if (condition.Any(token => token.Is("hasProperty") || token.Is("has")))
            return ValueOf(branches[0], at) ?? Default(branches[1], at);
        return
            condition.Split("==") is [var left, var right]
            && ValueOf(left, at)?.Value is { } one
            && ValueOf(right, at)?.Value is { } other
            ? ValueOf(branches[one == other ? 0 : 1], at)
            : null;
    }

    private Origin? Default(ArraySegment<Token> tokens, Statement at) =>
        ValueOf(tokens, at) is { } value ? value with { Remark = "the script's default" } : null;

    /// <summary>A literal or a name, then members, calls and indexes.</summary>
    private Origin? Chain(ArraySegment<Token> tokens, Statement at)
    {
        var (value, path) = ((Origin?)null, new List<string>());
        Origin? SoFar() => path.Count > 0 ? Named(path, at) : value;
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            if (token.Is(".") || token.Is("?.") || token.Is("!!") || token.Is("new"))
                continue;
            if (i == 0 && !token.IsWord)
            {
                value = token.Is("(") ? ValueOf(tokens.Inside(0), at) : Literal(token, at);
                i = token.Opens ? tokens.CloseOf(0) : 0;
            }
            else if (token.Is("[") && ValueOf(tokens.Inside(i), at)?.Value is { } key)
            {
                path.Add(key);
                i = tokens.CloseOf(i);
            }
            else if (token.IsWord && tokens.Has(i + 1, "("))
            {
                var arguments = tokens.Inside(i + 1).Split(",");
                i = tokens.CloseOf(i + 1);

                // A function of the build's own that loads a properties file.
                if (arguments.Count == 0 && tokens.Has(i + 2, "getProperty") && !Conversions.Contains(token.Text))
                    path = [token.Text];
                else if (arguments.Count > 0 || !Conversions.Contains(token.Text))
                    (value, path) = (Call(token.Text, arguments, path, SoFar, at), []);
            }
            else if (!token.IsWord)
            {
                return null;
            }
            else if (i == 0 || !Conversions.Contains(token.Text))
            {
                path.Add(token.Text);
            }
        }

        return SoFar();
    }

    private Origin? Call(
        string name,
        List<ArraySegment<Token>> arguments,
        List<string> path,
        Func<Origin?> receiver,
        Statement at
    )
    {
        if (arguments.Count == 0)
            return name is ['g', 'e', 't', var first, .. var rest]
                ? Named([.. path, char.ToLowerInvariant(first) + rest], at)
                : null;
        if (Wrappers.Contains(name))
            return ValueOf(arguments[^1], at);
        if (name is "getOrElse" or "orElse")
            return receiver() ?? Default(arguments[0], at);
        if (name == "File" && arguments is [var folder, var file])
            return ValueOf(folder, at) is { } parent && ValueOf(file, at) is { } child
                ? child with
                {
                    Value = $"{parent.Value}/{child.Value}",
                }
                : null;
        if (ValueOf(arguments[0], at)?.Value is not { } key)
            return null;
        if (name == "findVersion")
            return Named(["libs", "versions", key], at);

        // React Native's modules define helpers such as safeExtGet('minSdkVersion', 21).
        return Getters.Contains(name) || name.Contains("Ext", StringComparison.Ordinal)
            ? Named([.. path, key], at) ?? (arguments.Count == 2 ? Default(arguments[1], at) : null)
            : null;
    }

    private Origin? Literal(Token token, Statement at)
    {
        var place = at.Location with { Line = token.Line };
        if (token.Kind != TokenKind.Template)
            return token.Kind == TokenKind.Symbol ? null : new(token.Text, place);
        var isKnown = true;
        var text = Interpolation()
            .Replace(token.Text, match =>
            {
                var part = isKnown
                    ? ValueOf(Lexer.Read(match.Groups[1].Value + match.Groups[2].Value), at)?.Value
                    : null;
                isKnown &= part?.Length <= ManifestLimits.ValueLength;
                return part ?? "";
            });
        return isKnown ? new(text, place) : null;
    }

    /// <summary>A variable that is last set in a branch has no one value.</summary>
    private Origin? Named(IReadOnlyList<string> path, Statement at) =>
        scope.ModuleName(path, at)
        ?? scope.Definition(path, at, open) switch
        {
            null => scope.Property(path),
            { IsConditional: true } when !at.IsConditional => null,
            var definition => ValueOf(definition),
        };
}
