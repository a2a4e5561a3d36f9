namespace ServiceLaunch.Rewriter;

/// <summary>
/// Keeps a loop from running for ever in one step, and a catch block from swallowing the end of a run.
/// </summary>
internal sealed class ControlFlowPass(Hooks hooks) : IPass
{
    public void Rewrite(MethodEditor editor)
    {
        var seen = new HashSet<Instruction>();
        foreach (var instruction in editor.Instructions)
        {
            seen.Add(instruction);
            if (instruction.Operand is Instruction target && seen.Contains(target))
                editor.InsertBefore(instruction, hooks.Call("Loop"));
        }

        foreach (var handler in editor.Method.Body.ExceptionHandlers)
        {
            if (
                handler.HandlerType is ExceptionHandlerType.Catch or ExceptionHandlerType.Filter
                && !FaultsATask(handler)
            )
                editor.InsertBefore(handler.HandlerStart, hooks.Call("Catch"));
        }

        if (editor.Method.IsSynchronized)
            editor.InsertBefore(
                editor.Method.Body.Instructions[0],
                Instruction.Create(
                    OpCodes.Ldstr,
                    $"MethodImplOptions.Synchronized on {Signatures.NameOf(editor.Method)}"
                ),
                hooks.Call("NotModelled")
            );
    }

    /// <summary>
    /// The compiler's own catch block, around the body of an async method. An exception that passed it would be
    /// rethrown on a real thread, and end the test runner.
    /// </summary>
    private static bool FaultsATask(ExceptionHandler handler)
    {
        for (var at = handler.HandlerStart; at is not null && at != handler.HandlerEnd; at = at.Next)
        {
            if (
                at.Operand is MethodReference { Name: "SetException" } call
                && call.DeclaringType.Namespace is "System.Runtime.CompilerServices" or "System.Threading.Tasks.Sources"
            )
                return true;
        }

        return false;
    }
}
