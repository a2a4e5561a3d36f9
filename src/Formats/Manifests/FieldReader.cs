using System.Globalization;
using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Gives attributes their types. A value that is wrong is refused, unless it was only assumed.</summary>
internal sealed class FieldReader(References references)
{
    private static readonly string[] MergeRules =
    [
        "merge",
        "mergeOnlyAttributes",
        "merge-only-attributes",
        "remove",
        "removeAll",
        "replace",
        "strict",
    ];

    public static InputException Bad(Field field, string text, string cause)
    {
        var origin = text == field.Text.Trim() ? "" : $" (from {Suggestion.Quote(field.Text)})";
        return new(field.Location, $"{field.Name} is {Suggestion.Quote(text)}{origin}; {cause}");
    }

    /// <summary>
    /// The children of one kind that reach the app. A removal marker acts on other manifests and then goes itself.
    /// </summary>
    public IEnumerable<Element> Children(Element parent, string name) =>
        parent.Children.Where(child => child.Name == name && !IsRemoved(child));

    public string? Text(Field? field) => field is null ? null : references.Resolve(field, References.StandIn).Text;

    public string Name(Element element) =>
        Text(element["android:name"]) is { Length: > 0 } name
            ? name
            : throw new InputException(element.Location, $"<{element.Name}> needs an android:name");

    public string ClassName(Element component, string codePackage)
    {
        var name = Name(component);
        return AndroidNames.IsClass(name)
            ? AndroidNames.FullClass(name, codePackage)
            : throw Bad(component["android:name"]!, name, "expected the name of a class");
    }

    /// <summary>Whether a field that has been read holds a reference with no value.</summary>
    public bool IsAssumed(Field? field) => field is not null && references.WasAssumed(field);

    public bool Flag(Field? field, bool byDefault)
    {
        if (field is null)
            return byDefault;
        var (text, assumed) = references.Resolve(field, _ => byDefault ? "true" : "false");
        return assumed ? byDefault
            : bool.TryParse(text, out var flag) ? flag
            : ParseNumber(text) is { } number ? number != 0
            : throw Bad(field, text, "expected true or false");
    }

    /// <summary>Null if the level is absent, unresolved, or the code name of a preview.</summary>
    public int? Level(Field? field, int least = 1)
    {
        if (field is null)
            return null;
        var (text, assumed) = references.Resolve(field, _ => "");
        return ParseNumber(text) is { } level && level >= least ? level
            : assumed || (text is [>= 'A' and <= 'Z', ..] && text.All(char.IsAsciiLetter)) ? null
            : throw Bad(field, text, "expected an API level, such as 34");
    }

    /// <summary>The full name of the process, or null if it is inherited.</summary>
    public string? Process(Field? field, string package)
    {
        if (field is null)
            return null;

        // A process that was worth a name of its own is seldom the default one.
        var (text, assumed) = references.Resolve(field, reference =>
            (reference == field.Text.Trim() ? ":" : "") + References.StandIn(reference)
        );
        if (text.Length == 0)
            return null;
        return assumed || AndroidNames.IsProcess(text)
            ? AndroidNames.FullProcess(text, package)
            : throw Bad(field, text, $"Android takes ':name' or a name with a dot, where {AndroidNames.Rule}");
    }

    public ForegroundTypes Types(Field? field)
    {
        if (field is null)
            return ForegroundTypes.None;
        var (text, assumed) = references.Resolve(field, _ => "");
        if (ParseNumber(text) is { } bits)
            return (ForegroundTypes)bits;
        var types = ForegroundTypes.None;
        foreach (var word in text.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (Words<ForegroundTypes>.TryParse(word, out var type))
                types |= type;
            else if (!assumed)
                throw new InputException(
                    field.Location,
                    Suggestion.Unknown("foreground service type", word, Words<ForegroundTypes>.All)
                );
        }

        return types;
    }

    /// <summary>Decompilers write numbers in hexadecimal.</summary>
    public static int? ParseNumber(string text) =>
        text is ['0', 'x' or 'X', .. var digits]
            ? int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var bits)
                ? bits
                : null
            : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                ? number
                : null;

    public bool IsRemoved(Element element)
    {
        if (element["tools:node"] is not { } field)
            return false;
        var (rule, assumed) = references.Resolve(field, _ => "merge");
        if (!assumed && !MergeRules.Contains(rule))
            throw new InputException(field.Location, Suggestion.Unknown(field.Name, rule, MergeRules));

        // A selector aims the removal at one library, and the element itself stays.
        return rule == "removeAll" || (rule == "remove" && element["tools:selector"] is null);
    }
}
