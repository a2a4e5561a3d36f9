using System.Text.RegularExpressions;
using Mono.Cecil;

namespace ServiceLaunch.Tests.Architecture;

/// <summary>Reads from a project's assembly which of its types uses which.</summary>
internal static partial class TypeUses
{
    public static List<(SourceType User, SourceType Used)> In(SourceProject project)
    {
        using var module = ModuleDefinition.ReadModule(project.AssemblyPath);
        var declared = project.Types().ToLookup(type => type.FullName);
        var constants = module
            .Types.SelectMany(type => type.Fields.Where(field => field.IsLiteral))
            .ToLookup(field => $"{field.DeclaringType.Name}.{field.Name}", field => NameOf(field.DeclaringType));

        // The compiler copies a constant to where it is used, so only the source shows that use.
        IEnumerable<string> ConstantsIn(SourceType type) =>
            MemberAccess().Matches(type.Code).SelectMany(access => constants[access.Value + access.Groups[1]]);

        return
        [
            .. from type in module.Types
            from user in declared[NameOf(type)]
            from name in Mentions(type).SelectMany(Parts).Select(NameOf).Concat(ConstantsIn(user)).Distinct()
            from used in declared[name]
            select (user, used),
        ];
    }

    /// <summary>
    /// The name of the top-level type that is or holds this one, without its count of type parameters.
    /// </summary>
    public static string NameOf(TypeReference type) =>
        type.DeclaringType is { } outer ? NameOf(outer) : $"{type.Namespace}.{type.Name.Split('`')[0]}";

    private static IEnumerable<TypeReference?> Mentions(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(each => each.InterfaceType),
            .. type.CustomAttributes.Select(each => each.AttributeType),
            .. type.GenericParameters.SelectMany(each => each.Constraints).Select(each => each.ConstraintType),
            .. type.Fields.Select(field => field.FieldType),
            .. type.Methods.SelectMany(Signature),
            .. type.Methods.Where(method => method.HasBody).SelectMany(Body),
            .. type.NestedTypes.SelectMany(Mentions),
        ];

    private static IEnumerable<TypeReference?> Signature(MethodReference method) =>
        [
            method.DeclaringType,
            method.ReturnType,
            .. method.Parameters.Select(parameter => parameter.ParameterType),
            .. method is GenericInstanceMethod generic ? generic.GenericArguments : [],
        ];

    private static IEnumerable<TypeReference?> Body(MethodDefinition method) =>
        [
            .. method.Body.Variables.Select(variable => variable.VariableType),
            .. method.Body.ExceptionHandlers.Select(handler => handler.CatchType),
            .. method.Body.Instructions.SelectMany(instruction =>
                instruction.Operand switch
                {
                    TypeReference type => [type],
                    FieldReference field => [field.DeclaringType, field.FieldType],
                    MethodReference called => Signature(called),
                    _ => [],
                }
            ),
        ];

    /// <summary>The plain types that an array, a reference or a generic instance is made of.</summary>
    private static IEnumerable<TypeReference> Parts(TypeReference? type) =>
        type switch
        {
            null or GenericParameter or FunctionPointerType => [],
            GenericInstanceType generic => generic.GenericArguments.SelectMany(Parts).Append(generic.ElementType),
            TypeSpecification wrapper => Parts(wrapper.ElementType),
            _ => [type],
        };

    [GeneratedRegex(@"\b[A-Z]\w*(?=(\.[A-Z]\w*))")]
    private static partial Regex MemberAccess();
}
