using System.Text.RegularExpressions;

namespace ServiceLaunch.Generator;

/// <summary>Writes a class, interface, attribute, exception or enum.</summary>
internal static partial class TypeWriter
{
    public static string Write(Declaration type, Owner? outer)
    {
        var match = Header().Match(type.Text);
        if (!match.Success)
            throw type.Line.Error("this is no type");
        var (kind, name, rest) = (match.Groups["kind"].Value, match.Groups["name"].Value, match.Groups["rest"].Value);
        var owner = new Owner(
            kind,
            name,
            outer is null ? name : $"{outer.Path}.{name}",
            type.Behavior ?? outer?.Behavior ?? Behavior.Gap,
            type
        );
        return type.LineDirective
            + kind switch
            {
                "enum" => $"public enum {name} {{ {Values(rest)} }}\n",
                "flags" => $"[Flags] public enum {name} {{ {Values(rest)} }}\n",
                "exception" => Exception(name, rest),
                "interface" =>
                    $"public interface {name} : {(rest is "" ? "IJavaObject" : rest)} {{\n{Members(owner)}}}\n",
                "attribute" => "[AttributeUsage(AttributeTargets.All, AllowMultiple = true, Inherited = false)] "
                    + $"public sealed class {name} : Attribute {{\n{Members(owner)}}}\n",
                _ => Class(owner, rest),
            };
    }

    private static string Values(string values) => values.Replace(" ", ", ", StringComparison.Ordinal);

    private static string Exception(string name, string parent) =>
        $"public class {name} : {parent} {{ public {name}() {{ }} public {name}(string? message) : base(message) {{ }} "
        + $"public {name}(Java.Lang.Throwable? cause) : base(cause) {{ }} "
        + $"public {name}(string? message, Java.Lang.Throwable? cause) : base(message, cause) {{ }} }}\n";

    private static string Class(Owner owner, string bases)
    {
        var type = owner.Declaration;
        var header = $"public {string.Join(' ', type.Modifiers)} class {owner.Name}";
        if (type.Has("partial") || type.IsStatic)
            return $"{header} {{\n{Members(owner)}}}\n";

        // The constructor of the Java bridge is the one that does nothing, and so the one that blank objects are made
        // with.
        var access = owner.CanBeDerivedFrom ? "protected internal" : "internal";
        var bridge =
            $"{access} {owner.Name}(IntPtr javaReference, JniHandleOwnership transfer) "
            + ": base(javaReference, transfer) { }\n";
        return $"{header} : {(bases is "" ? "Java.Lang.Object" : bases)} {{\n{bridge}{Members(owner)}}}\n";
    }

    private static string Members(Owner owner) =>
        string.Concat(
            owner
                .Declaration.Line.Children.Select(Declaration.Of)
                .Select(member =>
                    Header().IsMatch(member.Text) ? Write(member, owner) : new MemberWriter(owner, member).Write()
                )
        );

    [GeneratedRegex(@"^(?<kind>class|interface|attribute|exception|enum|flags) (?<name>\w+)( : (?<rest>.*))?$")]
    private static partial Regex Header();
}
