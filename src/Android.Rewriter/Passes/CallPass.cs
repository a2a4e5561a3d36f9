namespace ServiceLaunch.Rewriter;

/// <summary>
/// Deals with each call that leaves the app's own code: it is replaced by a simulated one, refused by name, made a
/// place of preemption, or left alone. Outside a simulated process each does what it did before.
/// </summary>
internal sealed class CallPass(AssemblySet assemblies, Hooks hooks, Replacements replacements) : IPass
{
    public void Rewrite(MethodEditor editor)
    {
        foreach (var instruction in editor.Instructions)
        {
            if (
                instruction is { Operand: MethodReference callee, OpCode.Code: not Code.Ldtoken }
                && !callee.DeclaringType.IsArray
                && !assemblies.IsApps(callee.DeclaringType)
                && !AssemblySet.IsStandIns(callee.DeclaringType)
            )
                Rewrite(editor, instruction, callee);
        }
    }

    /// <summary>
    /// A call through a constraint has an address for its receiver, and a call of the base must stay one.
    /// </summary>
    private static bool CanBeReplaced(Instruction call, MethodReference callee) =>
        call.Previous?.OpCode.OpCodeType != OpCodeType.Prefix
        && call.OpCode.Code switch
        {
            Code.Newobj or Code.Callvirt => true,
            Code.Call => !callee.HasThis
                || (callee.Name != ".ctor" && (callee.DeclaringType.IsValueType || IsNeverOverridden(callee))),
            Code.Ldftn => !callee.HasThis || (IsNeverOverridden(callee) && !callee.DeclaringType.IsValueType),
            _ => false,
        };

    /// <summary>
    /// The compiler calls such a method directly once it has checked for null, as in <c>timer?.Dispose()</c>.
    /// </summary>
    private static bool IsNeverOverridden(MethodReference callee) =>
        callee.Resolve() is { IsVirtual: false } or { IsFinal: true } or { DeclaringType.IsSealed: true };

    private static bool IsConfiguredAwait(MethodReference callee) =>
        callee is GenericInstanceMethod { Name: "AwaitUnsafeOnCompleted" or "AwaitOnCompleted" } generic
        && generic
            .GenericArguments[0]
            .FullName.StartsWith("System.Runtime.CompilerServices.Configured", StringComparison.Ordinal);

    private static bool ReturnsTask(MethodReference callee) =>
        callee.ReturnType
            is { Namespace: "System.Threading.Tasks", Name: "Task" or "Task`1" or "ValueTask" or "ValueTask`1" };

    private void Rewrite(MethodEditor editor, Instruction call, MethodReference callee)
    {
        var name = Signatures.FullNameOf(callee);
        var isCall = call.OpCode.FlowControl == FlowControl.Call;
        if (replacements.Find(callee) is { } replacement && CanBeReplaced(call, callee))
            Replace(editor, call, hooks.Import(replacement, Replacements.TypeArgumentsOf(callee)));
        else if (CallRules.IsNotModelled(name, callee))
            editor.InsertBefore(call, Place(editor, call, callee), hooks.Call("NotModelled"));
        else if (!isCall)
            return;
        else if (CallRules.TakesScheduler(name))
            Replace(editor, call, SchedulerArguments.Complete(editor, callee, hooks));
        else if (CallRules.ConfiguresAwait(name))
            editor.InsertBefore(
                call,
                hooks.Call(callee.Parameters[^1].ParameterType.IsPrimitive ? "Configure" : "ConfigureWithOptions")
            );
        else if (IsConfiguredAwait(callee))
            editor.InsertAfter(editor.InsertBefore(call, hooks.Call("BeforeAwait")), hooks.Call("AfterAwait"));
        else if (CallRules.UsesSharedState(name))
            editor.InsertBefore(call, Place(editor, call, callee), hooks.Call("Touch"));
        else if (ReturnsTask(callee) && !CallRules.IsOfTasks(name) && callee.Name is not ['g', 'e', 't', '_', ..])
            CheckResult(editor, call, callee);
    }

    private static Instruction Place(MethodEditor editor, Instruction call, MethodReference callee) =>
        Instruction.Create(OpCodes.Ldstr, Signatures.NameOf(callee) + editor.LineOf(call));

    private void Replace(MethodEditor editor, Instruction call, MethodReference replacement)
    {
        if (call.OpCode.Code == Code.Ldftn)
            ReplaceDelegate(editor, call, replacement);
        else
            Replace(editor, call, [Instruction.Create(OpCodes.Call, replacement)]);
    }

    private void Replace(MethodEditor editor, Instruction call, Instruction[] inProcess)
    {
        if (inProcess.Length == 0)
            return;
        var original = Instruction.Create(call.OpCode, (MethodReference)call.Operand);
        var end = Instruction.Create(OpCodes.Nop);
        editor.Replace(
            call,
            [
                hooks.Call("InProcess"),
                Instruction.Create(OpCodes.Brfalse, original),
                .. inProcess,
                Instruction.Create(OpCodes.Br, end),
                original,
                end,
            ]
        );
    }

    /// <summary>A method group, as in <c>new Action(timer.Stop)</c>. The two instructions must stay together.</summary>
    private void ReplaceDelegate(MethodEditor editor, Instruction load, MethodReference replacement)
    {
        if (load.Next is not { OpCode.Code: Code.Newobj, Operand: MethodReference constructor } create)
            return;
        var original = Instruction.Create(OpCodes.Ldftn, (MethodReference)load.Operand);
        var end = Instruction.Create(OpCodes.Nop);
        editor.InsertAfter(create, end);
        editor.Replace(
            load,
            hooks.Call("InProcess"),
            Instruction.Create(OpCodes.Brfalse, original),
            Instruction.Create(OpCodes.Ldftn, replacement),
            Instruction.Create(OpCodes.Newobj, constructor),
            Instruction.Create(OpCodes.Br, end),
            original
        );
    }

    /// <summary>A library that is not rewritten would finish its task on a real thread.</summary>
    private void CheckResult(MethodEditor editor, Instruction call, MethodReference callee)
    {
        var mayBeApps =
            callee.Name == "Invoke"
            || callee.Resolve() is not { IsVirtual: false }
            || callee.Parameters.Any(each =>
                each.ParameterType.Namespace == "System"
                && each.ParameterType.Name.StartsWith("Func", StringComparison.Ordinal)
            );
        editor.InsertAfter(
            call,
            Place(editor, call, callee),
            Instruction.Create(mayBeApps ? OpCodes.Ldc_I4_1 : OpCodes.Ldc_I4_0),
            hooks.Call("Returned", Signatures.ReturnTypeOf(callee))
        );
    }
}
