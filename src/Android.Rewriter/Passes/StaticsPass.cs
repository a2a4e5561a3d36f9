namespace ServiceLaunch.Rewriter;

/// <summary>
/// Gives each simulated process its own statics. Each use of one asks <c>Statics</c> where it is, and the field itself
/// is left to code outside all processes.
/// </summary>
internal sealed class StaticsPass(AssemblySet assemblies, Hooks hooks) : IPass
{
    /// <summary><c>Statics</c> finds the method by this name.</summary>
    private const string Initializer = "<Initialize>";

    public void Rewrite(MethodEditor editor)
    {
        foreach (var instruction in editor.Instructions)
        {
            if (
                instruction.OpCode.Code is Code.Ldsfld or Code.Ldsflda or Code.Stsfld
                && instruction.Operand is FieldReference field
                && assemblies.IsApps(field.DeclaringType)
                && field.Resolve() is { } definition
                && Ownership.IsProcessStatic(definition)
            )
                Redirect(editor, instruction, field, definition);
        }

        // A static constructor that is written out runs before the first call, not just before the first field.
        var (method, type) = (editor.Method, editor.Method.DeclaringType);
        if (!type.IsBeforeFieldInit && (method.IsStatic != method.IsConstructor) && InitializerOf(type) is not null)
            editor.InsertBefore(method.Body.Instructions[0], hooks.CallStatics("Initialize", Signatures.SelfOf(type)));
    }

    /// <summary>Makes the static constructor a method that each process can call, once all code is rewritten.</summary>
    public void MoveInitializer(TypeDefinition type)
    {
        foreach (var field in type.Fields.Where(Ownership.IsProcessStatic))
            field.IsInitOnly = false;
        if (InitializerOf(type) is not { } original)
            return;
        var constructor = new MethodDefinition(original.Name, original.Attributes, original.ReturnType);
        constructor.Body.Instructions.Add(hooks.CallStatics("InitializeOutside", Signatures.SelfOf(type)));
        constructor.Body.Instructions.Add(Instruction.Create(OpCodes.Ret));
        (original.Name, original.IsSpecialName, original.IsRuntimeSpecialName) = (Initializer, false, false);
        type.Methods.Add(constructor);
    }

    private static MethodDefinition? InitializerOf(TypeDefinition type) =>
        Ownership.HasProcessStatics(type) ? type.Methods.FirstOrDefault(method => method.Name == ".cctor") : null;

    /// <summary>A number or a string that never changes is the same on both sides, so the test may read it.</summary>
    private static bool IsConstant(FieldDefinition field) =>
        field.IsInitOnly && (field.FieldType.IsValueType || field.FieldType.MetadataType == MetadataType.String);

    private void Redirect(MethodEditor editor, Instruction use, FieldReference field, FieldDefinition definition)
    {
        if (use.Previous is { OpCode.Code: Code.Volatile } prefix)
            prefix.OpCode = OpCodes.Nop;
        var (type, code) = (Signatures.TypeOf(field), use.OpCode.Code);
        var lookUp =
            Ownership.Has(definition, "ThreadStaticAttribute") ? "OfThread"
            : IsConstant(definition) ? "Constant"
            : "OfProcess";
        Instruction[] address =
        [
            Instruction.Create(OpCodes.Ldsflda, field),
            Instruction.Create(OpCodes.Ldstr, field.Name),
            hooks.CallStatics(lookUp, field.DeclaringType, type),
        ];
        editor.Replace(
            use,
            code switch
            {
                Code.Ldsfld => [.. address, Instruction.Create(OpCodes.Ldobj, type)],
                Code.Stsfld => [.. address, hooks.CallStatics("Store", type)],
                _ => address,
            }
        );
    }
}
