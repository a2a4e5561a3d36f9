namespace ServiceLaunch.Rewriter;

/// <summary>
/// The stand-in's methods that take the place of .NET's. Each is a public static method of a class with
/// <c>[Replaces]</c>, and has the name and parameters of the original, with the receiver first. A constructor's is
/// called New.
/// </summary>
internal sealed class Replacements
{
    private readonly Dictionary<string, MethodDefinition> byKey = [];
    private readonly HashSet<string> types = [];

    public Replacements(ModuleDefinition standIn)
    {
        foreach (var type in standIn.Types)
        {
            var replaced = type
                .CustomAttributes.Where(attribute => attribute.AttributeType.Name == "ReplacesAttribute")
                .Select(attribute => ((TypeReference)attribute.ConstructorArguments[0].Value).FullName);
            foreach (var original in replaced)
            {
                types.Add(original);
                foreach (var method in type.Methods.Where(method => method is { IsPublic: true, IsStatic: true }))
                    byKey.Add(
                        Key(original, method.Name, method.Parameters.Select(each => Text(each.ParameterType, 0))),
                        method
                    );
            }
        }
    }

    public IEnumerable<MethodDefinition> All => byKey.Values.Distinct();

    /// <summary>Those of the class, and then those of the method.</summary>
    public static IReadOnlyList<TypeReference> TypeArgumentsOf(MethodReference callee) =>
        [
            .. (callee.DeclaringType as GenericInstanceType)?.GenericArguments ?? [],
            .. (callee as GenericInstanceMethod)?.GenericArguments ?? [],
        ];

    public MethodDefinition? Find(MethodReference callee)
    {
        var owner = callee.DeclaringType.GetElementType();
        if (!types.Contains(owner.FullName))
            return null;
        var arity = (callee.DeclaringType as GenericInstanceType)?.GenericArguments.Count
            ?? owner.GenericParameters.Count;
        var parameters = callee.GetElementMethod().Parameters.Select(each => Text(each.ParameterType, arity));
        if (callee.Name == ".ctor")
            return byKey.GetValueOrDefault(Key(owner.FullName, "New", parameters));
        var receiver =
            arity == 0 ? owner.FullName : $"{owner.FullName}<{string.Join(',', Enumerable.Range(0, arity))}>";
        if (callee.HasThis)
            parameters = parameters.Prepend(receiver);
        return byKey.GetValueOrDefault(Key(owner.FullName, callee.Name, parameters));
    }

    private static string Key(string type, string name, IEnumerable<string> parameters) =>
        $"{type}::{name}({string.Join(',', parameters)})";

    /// <summary>
    /// A generic parameter is its position, and those of the class come first. The receiver of a struct's method is a
    /// reference, which no overload is told apart by.
    /// </summary>
    private static string Text(TypeReference type, int classArity) =>
        type switch
        {
            GenericParameter { Type: GenericParameterType.Method } parameter => $"{classArity + parameter.Position}",
            GenericParameter parameter => $"{parameter.Position}",
            GenericInstanceType generic => generic.ElementType.FullName
                + $"<{string.Join(',', generic.GenericArguments.Select(each => Text(each, classArity)))}>",
            ArrayType array => $"{Text(array.ElementType, classArity)}[]",
            TypeSpecification modified => Text(modified.ElementType, classArity),
            _ => type.FullName,
        };
}
