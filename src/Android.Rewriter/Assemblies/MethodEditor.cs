namespace ServiceLaunch.Rewriter;

/// <summary>
/// Edits the code of a method. Branches, handlers and line numbers all point at instruction objects, so an edit reuses
/// the old object for the first new instruction, and they stay right.
/// </summary>
internal sealed class MethodEditor(MethodDefinition method)
{
    private readonly ILProcessor processor = method.Body.GetILProcessor();

    public MethodDefinition Method => method;

    /// <summary>The instructions as they are now. Edits do not change the list.</summary>
    public List<Instruction> Instructions => [.. method.Body.Instructions];

    /// <summary>
    /// Puts code before an instruction and its prefix. Returns the instruction, which may be a new object.
    /// </summary>
    public Instruction InsertBefore(Instruction instruction, params Instruction[] code)
    {
        var first = instruction;
        while (first.Previous is { OpCode.OpCodeType: OpCodeType.Prefix } prefix)
            first = prefix;
        var moved = Instruction.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (first.OpCode, first.Operand);
        Replace(first, [.. code, moved]);
        return first == instruction ? moved : instruction;
    }

    public void InsertAfter(Instruction instruction, params Instruction[] code)
    {
        foreach (var next in code)
        {
            processor.InsertAfter(instruction, next);
            instruction = next;
        }
    }

    public void Replace(Instruction instruction, params Instruction[] code)
    {
        (instruction.OpCode, instruction.Operand) = (code[0].OpCode, code[0].Operand);
        InsertAfter(instruction, code[1..]);
    }

    public VariableDefinition AddLocal(TypeReference type)
    {
        var local = new VariableDefinition(type);
        method.Body.Variables.Add(local);
        return local;
    }

    /// <summary>" (Sync.cs:42)", or nothing if there are no symbols.</summary>
    public string LineOf(Instruction instruction)
    {
        var debug = method.DebugInformation;
        if (!debug.HasSequencePoints)
            return "";
        Points ??= debug
            .SequencePoints.Where(point => !point.IsHidden)
            .DistinctBy(point => point.Offset)
            .ToDictionary(point => point.Offset);
        for (var at = instruction; at is not null; at = at.Previous)
        {
            // An instruction that was added has no offset yet.
            if ((at.Offset > 0 || at.Previous is null) && Points.TryGetValue(at.Offset, out var point))
                return $" ({point.Document.Url.Split('/', '\\')[^1]}:{point.StartLine})";
        }

        return "";
    }

    private Dictionary<int, SequencePoint>? Points { get; set; }
}
