using ServiceLaunch.Input;
using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.DotNet;

/// <summary>An attribute in C# source, without its namespace and the suffix "Attribute".</summary>
/// <param name="Name">Such as "Service".</param>
/// <param name="Arguments">Each as written, a named one with its name.</param>
/// <param name="Location">Where it stands.</param>
/// <param name="Owner">The full name of the class that it is on, or null if it is on the assembly.</param>
internal sealed record CSharpAttribute(
    string Name,
    List<ArraySegment<Token>> Arguments,
    Location Location,
    string? Owner
)
{
    private static readonly HashSet<string> Modifiers =
    [
        "public",
        "internal",
        "private",
        "protected",
        "sealed",
        "partial",
        "unsafe",
        "static",
        "new",
    ];

    public ArraySegment<Token>? First =>
        Arguments is [var first, ..] && !first.Has(1, "=")
            ? first.Has(1, ":")
                ? first[2..]
                : first
            : (ArraySegment<Token>?)null;

    public ArraySegment<Token>? this[string name] =>
        Arguments
            .Where(each => each.Has(0, name) && each.Has(1, "="))
            .Select(each => (ArraySegment<Token>?)each[2..])
            .FirstOrDefault();

    /// <summary>
    /// Those on the assembly and on classes. An abstract class is not declared to Android, so it has none.
    /// </summary>
    public static IEnumerable<CSharpAttribute> AllIn(ArraySegment<Token> tokens, string path)
    {
        var (prefix, pending) = ("", new List<CSharpAttribute>());
        for (var i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Is("namespace"))
                prefix =
                    string.Concat(
                        tokens[(i + 1)..].TakeWhile(token => token.IsWord || token.Is(".")).Select(token => token.Text)
                    ) + ".";
            if (tokens[i].Is("["))
            {
                var list = tokens.Inside(i);
                i = tokens.CloseOf(i);
                var isOnAssembly = list.Has(0, "assembly") && list.Has(1, ":");
                foreach (var attribute in (isOnAssembly ? list[2..] : list).Split(",").Select(each => Of(each, path)))
                {
                    if (isOnAssembly)
                        yield return attribute;
                    else
                        pending.Add(attribute);
                }
            }
            else if (!Modifiers.Contains(tokens[i].Text))
            {
                if (tokens[i].Is("class") && i + 1 < tokens.Count)
                {
                    foreach (var attribute in pending)
                        yield return attribute with
                        {
                            Owner = prefix + tokens[i + 1].Text,
                        };
                }

                pending.Clear();
            }
        }
    }

    private static CSharpAttribute Of(ArraySegment<Token> tokens, string path)
    {
        var open = tokens.IndexOfOuter("(");
        var name = tokens[open > 0 ? open - 1 : tokens.Count - 1].Text;
        return new(
            name.EndsWith("Attribute", StringComparison.Ordinal) ? name[..^"Attribute".Length] : name,
            open > 0 ? tokens.Inside(open).Split(",") : [],
            new(path, tokens[0].Line),
            null
        );
    }
}
