namespace ServiceLaunch.Rewriter;

/// <summary>
/// The methods and attributes of the stand-in that rewritten code uses, as one module refers to them.
/// </summary>
internal sealed class Hooks(ModuleDefinition standIn, ModuleDefinition module)
{
    public const string Namespace = "ServiceLaunch.StandIn";

    private readonly Dictionary<MethodDefinition, MethodReference> imported = [];
    private readonly Dictionary<(string, string), MethodDefinition> found = [];

    /// <summary>A call of a method of <c>Hooks</c>.</summary>
    public Instruction Call(string name, params TypeReference[] typeArguments) =>
        Instruction.Create(OpCodes.Call, Import(Find("Hooks", name), typeArguments));

    /// <summary>A call of a method of <c>Statics</c>.</summary>
    public Instruction CallStatics(string name, params TypeReference[] typeArguments) =>
        Instruction.Create(OpCodes.Call, Import(Find("Statics", name), typeArguments));

    public CustomAttribute Attribute(string type, params string[] arguments)
    {
        var attribute = new CustomAttribute(Import(Find(type, ".ctor"), []));
        foreach (var argument in arguments)
            attribute.ConstructorArguments.Add(new(module.TypeSystem.String, argument));
        return attribute;
    }

    public MethodReference Import(MethodDefinition method, IReadOnlyList<TypeReference> typeArguments)
    {
        if (!imported.TryGetValue(method, out var reference))
            imported[method] = reference = module.ImportReference(method);
        if (typeArguments.Count == 0)
            return reference;
        var instance = new GenericInstanceMethod(reference);
        foreach (var argument in typeArguments)
            instance.GenericArguments.Add(argument);
        return instance;
    }

    private MethodDefinition Find(string type, string name) =>
        found.TryGetValue((type, name), out var known)
            ? known
            : found[(type, name)] = standIn
                .GetType(Namespace, type)
                ?.Methods.SingleOrDefault(method => method.Name == name)
                ?? throw new NotSupportedException(
                    $"Mono.Android.dll has no {type}.{name}, so it is not the package's."
                );
}
