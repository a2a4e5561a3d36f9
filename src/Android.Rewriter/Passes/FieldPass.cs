namespace ServiceLaunch.Rewriter;

/// <summary>
/// Lets a thread be preempted before it uses a field that another thread could change or see changed.
/// </summary>
internal sealed class FieldPass(AssemblySet assemblies, Hooks hooks, IReadOnlyList<TypeDefinition> types) : IPass
{
    /// <summary>The methods that write each field, constructors apart, once for each write.</summary>
    private readonly ILookup<FieldDefinition?, MethodDefinition> writers = (
        from method in types.SelectMany(type => type.Methods)
        where method.HasBody
        from instruction in method.Body.Instructions
        where instruction.OpCode.Code is Code.Stfld or Code.Stsfld or Code.Ldflda or Code.Ldsflda
        let field = (FieldReference)instruction.Operand
        where assemblies.IsApps(field.DeclaringType) && !Initializes(method, field)
        select (Field: field.Resolve(), Method: method)
    ).ToLookup(write => (FieldDefinition?)write.Field, write => write.Method);

    public void Rewrite(MethodEditor editor)
    {
        foreach (var instruction in editor.Instructions)
        {
            if (
                instruction is not { OpCode.OperandType: OperandType.InlineField, Operand: FieldReference field }
                || !assemblies.IsApps(field.DeclaringType)
                || Initializes(editor.Method, field)
                || field.Resolve() is not { } definition
                || !CanRace(definition, editor.Method.Module)
            )
                continue;
            var verb = instruction.OpCode.Code switch
            {
                Code.Ldfld or Code.Ldsfld => "reading",
                Code.Stfld or Code.Stsfld => "writing",
                _ => "using",
            };
            var place = $"{verb} {Signatures.NameOf(field)}{editor.LineOf(instruction)}";
            editor.InsertBefore(instruction, Instruction.Create(OpCodes.Ldstr, place), hooks.Call("Touch"));
        }
    }

    /// <summary>No other thread has an object yet while it is being constructed.</summary>
    private static bool Initializes(MethodDefinition method, FieldReference field) =>
        method.IsConstructor
        && field.Resolve() is { } definition
        && definition.DeclaringType == method.DeclaringType
        && definition.IsStatic == method.IsStatic;

    private bool CanRace(FieldDefinition field, ModuleDefinition module)
    {
        var owner = field.DeclaringType;
        if (field.IsInitOnly || field.Name.Contains("<>", StringComparison.Ordinal) || Ownership.IsTooling(owner))
            return false;
        if (field.IsStatic ? !Ownership.IsProcessStatic(field) : owner.IsValueType || Ownership.IsStateMachine(owner))
            return false;

        // A captured variable that only its own method sets, once, is in effect a parameter of the lambda.
        if (Ownership.IsClosure(owner))
            return writers[field].ToList() is not [var only] || IsLambda(only);
        return !field.IsPrivate || field.Module != module || writers.Contains(field);
    }

    private static bool IsLambda(MethodDefinition method) =>
        method.Name.StartsWith('<') || method.DeclaringType.Name.StartsWith("<<", StringComparison.Ordinal);
}
