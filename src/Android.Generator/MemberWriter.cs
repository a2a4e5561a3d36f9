using System.Text.RegularExpressions;

namespace ServiceLaunch.Generator;

/// <summary>
/// Writes a constant, event, property, constructor or method, with the body that its behavior calls for.
/// </summary>
internal sealed partial class MemberWriter(Owner owner, Declaration member)
{
    private Behavior Behavior => member.Behavior ?? owner.Behavior;

    private bool HasNoBody => member.Has("abstract") || (owner.Kind == "interface" && member.Behavior is null);

    private string Modifiers
    {
        get
        {
            string[] stated = [.. member.Modifiers.Where(word => word is not ("protected" or "final"))];
            var isVirtual = owner.CanBeDerivedFrom && stated.Length == 0 && !member.Has("final");
            return $"{Access} {(isVirtual ? "virtual" : string.Join(' ', stated))}";
        }
    }

    private string Access => member.Has("protected") ? "protected" : "public";

    public string Write()
    {
        if (member.Text.Split(' ')[0] is "const" or "event")
            return $"{member.LineDirective}public {member.Text};\n";
        if (Property().Match(member.Text) is { Success: true } property)
            return member.LineDirective + WriteProperty(property.Groups);
        if (Method().Match(member.Text) is not { Success: true } method)
            throw member.Line.Error("this is no member");
        var (type, name) = (method.Groups["type"].Value, method.Groups["name"].Value);
        return string.Concat(
            Overloads
                .Of(method.Groups["parameters"].Value)
                .Select(parameters =>
                    member.LineDirective
                    + (
                        name == "new"
                            ? WriteConstructor(parameters)
                            : WriteMethod(type, name, parameters, method.Groups["value"])
                    )
                )
        );
    }

    private static string ValueOr(Group stated, string type) => stated.Success ? stated.Value : $"Blank.Of<{type}>()";

    /// <summary>The statements that come first in a body: the check of the level, and the gap or the warning.</summary>
    private string Prologue(string name, bool givesValue)
    {
        var since = member.Since
            ?? (name.StartsWith("new ", StringComparison.Ordinal) ? owner.Declaration.Since : null);
        var check = since is null ? "" : $"Stub.RequireLevel({since}, \"{name}\"); ";
        return member.Code is not null
            ? check
            : Behavior switch
            {
                Behavior.Gap => $"{check}Stub.NotModelled(\"{name}\"); ",
                Behavior.Idle => $"{check}Stub.{(givesValue ? "MakesUp" : "DoesNothing")}(\"{name}\"); ",
                _ => check,
            };
    }

    private string WriteProperty(GroupCollection groups)
    {
        var (type, name, canBeSet) = (groups["type"].Value, groups["name"].Value, groups["set"].Success);
        if (owner.Kind == "attribute")
            return $"public {type} {name} {{ get; set; }} = default!;\n";
        if (HasNoBody)
            return $"{Modifiers} {type} {name} {{ get; {(canBeSet ? "set; " : "")}}}\n";
        var prologue = Prologue($"{owner.Path}.{name}", givesValue: true);
        var value = member.Code ?? ValueOr(groups["value"], type);
        if (member.Code is not null || (member.IsStatic && !canBeSet) || owner.Kind == "interface")
            return $"{Modifiers} {type} {name} {{ get {{ {prologue}return {value}; }} }}\n";
        if (member.IsStatic)
            throw member.Line.Error("a static property that can be set would outlive its process");

        // A value that was set is given back, and one that is made up stays the same.
        var field = $"stored{name}";
        var check = Behavior == Behavior.Gap ? prologue : "";
        return $"private System.Runtime.CompilerServices.StrongBox<{type}>? {field}; {Modifiers} {type} {name} {{ "
            + $"get {{ if ({field} is null) {{ {prologue}{field} = new({value}); }} return {field}.Value!; }} "
            + (canBeSet ? $"set {{ {check}{field} = new(value); }} }}\n" : "}\n");
    }

    /// <summary>A parameter that has the name of a property gives that its value.</summary>
    private string WriteConstructor(string parameters)
    {
        var properties = Overloads
            .NamesIn(parameters)
            .Select(name => (Parameter: name, Property: char.ToUpperInvariant(name[0]) + name[1..]))
            .Where(pair => owner.HasProperty(pair.Property));
        if (owner.Kind == "attribute")
        {
            var sets = properties.Select(pair => $"{pair.Property} = {pair.Parameter}; ");
            return $"public {owner.Name}({parameters}) {{ {string.Concat(sets)}}}\n";
        }

        var stores = string.Concat(
            properties.Select(pair => $"stored{pair.Property} = new({AsString(pair.Parameter)}); ")
        );
        string AsString(string name) =>
            parameters.Contains($"ICharSequence? {name}", StringComparison.Ordinal) ? $"{name}?.ToString()" : name;

        // Making an object of an idle type does not yet leave anything undone.
        var prologue =
            Behavior == Behavior.Idle ? new MemberWriter(owner, member with { Behavior = Behavior.Inert }) : this;
        var code = member.Code is null ? "" : $"{member.Code}; ";
        return $"{Access} {owner.Name}({parameters}) : this(IntPtr.Zero, default(JniHandleOwnership)) {{ "
            + $"{prologue.Prologue($"new {owner.Path}", givesValue: false)}{stores}{code}}}\n";
    }

    private string WriteMethod(string type, string name, string parameters, Group value)
    {
        var isFluent = type is "this" or "this?";
        var result = isFluent ? type.Replace("this", owner.Name, StringComparison.Ordinal) : type;
        var signature = $"{Modifiers} {result} {name}({parameters})";
        if (HasNoBody)
            return $"{signature};\n";
        var givesValue = !isFluent && type != "void";
        var ending = givesValue
            ? $"return {member.Code ?? ValueOr(value, type)};"
            : $"{(member.Code is null ? "" : $"{member.Code}; ")}{(isFluent ? "return this;" : "")}";

        // What matters of a subscription is that nothing ever comes of it, and not its result.
        var prologue = Prologue($"{owner.Path}.{name}", givesValue && !Subscriber().IsMatch(parameters));
        return $"{signature} {{ {prologue}{ending} }}\n";
    }

    [GeneratedRegex(@"(Listener|Callback|PendingIntent)\?? ")]
    private static partial Regex Subscriber();

    [GeneratedRegex(@"^(?<type>.+) (?<name>\w+) \{ get(?<set> set)? \}( = (?<value>.*))?$")]
    private static partial Regex Property();

    [GeneratedRegex(@"^((?<type>[^(]+) )?(?<name>\w+(<\w+>)?)\((?<parameters>[^)]*)\)( = (?<value>.*))?$")]
    private static partial Regex Method();
}
