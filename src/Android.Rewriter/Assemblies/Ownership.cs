namespace ServiceLaunch.Rewriter;

/// <summary>Tells the app's own code and state from what compilers and tools have added.</summary>
internal static class Ownership
{
    /// <summary>The counters of a coverage tool, and the output of the regex generator, are left as they are.</summary>
    public static bool IsTooling(TypeDefinition type) =>
        type.DeclaringType is { } outer
            ? IsTooling(outer)
            : type.Namespace.StartsWith("Coverlet.Core.Instrumentation", StringComparison.Ordinal)
                || type.Namespace == "System.Text.RegularExpressions.Generated"
                || type.Name.StartsWith("<PrivateImplementationDetails>", StringComparison.Ordinal)
                || type.Name == "<Module>";

    /// <summary>
    /// Whether each process has its own statics of this type. The compiler's caches of delegates are shared.
    /// </summary>
    public static bool HasProcessStatics(TypeDefinition type) =>
        !IsTooling(type)
        && !type.IsEnum
        && !type.Name.StartsWith("<>", StringComparison.Ordinal)
        && !Has(type, "SharedByProcessesAttribute")
        && !Has(type, "IsByRefLikeAttribute");

    public static bool IsProcessStatic(FieldDefinition field) =>
        field is { IsStatic: true, IsLiteral: false, RVA: 0 }
        && !field.Name.StartsWith("<>", StringComparison.Ordinal)
        && Signatures.Unmodified(field.FieldType) is { IsPointer: false, IsFunctionPointer: false }
        && HasProcessStatics(field.DeclaringType);

    public static bool IsStateMachine(TypeDefinition type) =>
        type.Name.StartsWith('<') && type.Methods.Any(method => method.Name == "MoveNext");

    public static bool IsClosure(TypeDefinition type) =>
        type.Name.StartsWith("<>c__DisplayClass", StringComparison.Ordinal);

    public static bool Has(ICustomAttributeProvider member, string attribute) =>
        member.HasCustomAttributes && member.CustomAttributes.Any(each => each.AttributeType.Name == attribute);
}
