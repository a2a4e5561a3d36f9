namespace ServiceLaunch.Rewriter;

/// <summary>
/// Notes on each class the strings that it compares an intent's action with, so that a search with no test body knows
/// which commands a service takes.
/// </summary>
internal static class IntentActionScan
{
    /// <summary>How many instructions may lie between a string and the comparison that takes it.</summary>
    private const int Reach = 4;

    public static void Annotate(IEnumerable<TypeDefinition> types, Hooks hooks)
    {
        foreach (var type in types.Where(type => !type.Name.StartsWith('<')))
        {
            var code = MethodsOf(type).SelectMany(method => method.Body.Instructions).ToList();
            if (
                !code.Exists(each =>
                    each.Operand is MethodReference { Name: "get_Action", DeclaringType.Name: "Intent" }
                )
            )
                continue;
            foreach (var action in code.Where(IsCompared).Select(TextOf).OfType<string>().Distinct())
                type.CustomAttributes.Add(hooks.Attribute("ComparesActionAttribute", action));
        }
    }

    /// <summary>With those of its lambdas and async methods.</summary>
    private static IEnumerable<MethodDefinition> MethodsOf(TypeDefinition type) =>
        type
            .Methods.Where(method => method.HasBody)
            .Concat(type.NestedTypes.Where(nested => nested.Name.StartsWith('<')).SelectMany(MethodsOf));

    private static bool IsCompared(Instruction load)
    {
        if (load.OpCode.Code is not (Code.Ldstr or Code.Ldsfld))
            return false;
        var next = load.Next;
        for (var i = 0; i < Reach && next is not null; i++, next = next.Next)
        {
            if (next.Operand is MethodReference { Name: not "get_Action" } call)
                return call
                    is { Name: "op_Equality" or "op_Inequality" or "Equals", DeclaringType.Name: "String" or "Object" };
        }

        return false;
    }

    /// <summary>A literal, or the one that a static field is first given.</summary>
    private static string? TextOf(Instruction load)
    {
        if (load.Operand is not FieldReference reference)
            return load.Operand is string { Length: > 0 } literal ? literal : null;
        var field = reference.Resolve();
        var initializer = field?.DeclaringType.Methods.FirstOrDefault(method =>
            method is { Name: ".cctor", HasBody: true }
        );
        var store = initializer?.Body.Instructions.FirstOrDefault(each =>
            each.OpCode.Code == Code.Stsfld && each.Operand == field
        );
        return store?.Previous?.Operand as string;
    }
}
