namespace ServiceLaunch.Rewriter;

/// <summary>Names of types and members, and the arithmetic of generic arguments.</summary>
internal static class Signatures
{
    /// <summary>A volatile field's type has a modifier, which a generic argument cannot have.</summary>
    public static TypeReference Unmodified(TypeReference type) =>
        type is IModifierType modified ? Unmodified(modified.ElementType) : type;

    /// <summary>The type of a field as the code sees it, with the arguments of its generic class put in.</summary>
    public static TypeReference TypeOf(FieldReference field) =>
        Substitute(Unmodified(field.FieldType), field.DeclaringType as GenericInstanceType, null);

    public static TypeReference ReturnTypeOf(MethodReference method) =>
        Substitute(method.ReturnType, method.DeclaringType as GenericInstanceType, method as GenericInstanceMethod);

    /// <summary>A class as its own code refers to it.</summary>
    public static TypeReference SelfOf(TypeDefinition type) =>
        type.HasGenericParameters ? Instantiate(type, type.GenericParameters) : type;

    /// <summary>"System.Threading.Tasks.Task::Wait", for a generic class too.</summary>
    public static string FullNameOf(MethodReference method) =>
        $"{WithoutArity(method.DeclaringType.GetElementType().FullName)}::{method.Name}";

    /// <summary>"Task.Wait" or "new Timer", as a message names it.</summary>
    public static string NameOf(MethodReference method)
    {
        var type = WithoutArity(method.DeclaringType.Name);
        return method.Name switch
        {
            ".ctor" => $"new {type}",
            ['g' or 's', 'e', 't', '_', .. var property] => $"{type}.{property}",
            var name => $"{type}.{name}",
        };
    }

    /// <summary>
    /// "Sync.client". The field behind a property has its name, and a captured variable has no class.
    /// </summary>
    public static string NameOf(FieldReference field)
    {
        var name =
            field.Name is ['<', ..] && field.Name.IndexOf('>') is > 1 and var end ? field.Name[1..end] : field.Name;
        var type = field.DeclaringType.Name;
        return type.StartsWith("<>", StringComparison.Ordinal) ? name : $"{WithoutArity(type)}.{name}";
    }

    private static string WithoutArity(string name) =>
        string.Join('/', name.Split('/').Select(part => part.Split('`')[0]));

    private static GenericInstanceType Instantiate(TypeReference type, IEnumerable<TypeReference> arguments)
    {
        var instance = new GenericInstanceType(type);
        foreach (var argument in arguments)
            instance.GenericArguments.Add(argument);
        return instance;
    }

    private static TypeReference Substitute(
        TypeReference type,
        GenericInstanceType? owner,
        GenericInstanceMethod? method
    )
    {
        switch (type)
        {
            case GenericParameter { Type: GenericParameterType.Type } parameter when owner is not null:
                return owner.GenericArguments[parameter.Position];
            case GenericParameter { Type: GenericParameterType.Method } parameter when method is not null:
                return method.GenericArguments[parameter.Position];
            case GenericInstanceType generic:
                return Instantiate(
                    generic.ElementType,
                    generic.GenericArguments.Select(argument => Substitute(argument, owner, method))
                );
            case ArrayType array:
                var copy = new ArrayType(Substitute(array.ElementType, owner, method));
                if (array.IsVector)
                    return copy;
                copy.Dimensions.Clear();
                foreach (var dimension in array.Dimensions)
                    copy.Dimensions.Add(dimension);
                return copy;
            default:
                return type;
        }
    }
}
