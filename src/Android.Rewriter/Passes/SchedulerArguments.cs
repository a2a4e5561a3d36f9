namespace ServiceLaunch.Rewriter;

/// <summary>
/// StartNew, ContinueWith and Start have dozens of overloads that leave the scheduler out. Each becomes a call of the
/// one that has all arguments, with the scheduler of the process.
/// </summary>
internal static class SchedulerArguments
{
    /// <summary>
    /// The code that stands for a call whose arguments are on the stack. None, if it names a scheduler.
    /// </summary>
    public static Instruction[] Complete(MethodEditor editor, MethodReference callee, Hooks hooks)
    {
        if (callee.Parameters is [.., { ParameterType.Name: "TaskScheduler" }] && callee.Parameters.Count is 1 or > 3)
            return [];
        string[] sources = callee.Name switch
        {
            "Start" => ["Scheduler"],
            "StartNew" => ["NoCancellation", "NoCreationOptions", "Scheduler"],
            _ => ["NoCancellation", "NoContinuationOptions", "Scheduler"],
        };
        var defaults = sources.Select(source => hooks.Call(source)).ToList();
        var types = defaults.ConvertAll(call => ((MethodReference)call.Operand).ReturnType);

        // Those that were given are last. They are set aside, and come back in order among the defaults.
        var code = new List<Instruction>();
        var leading = callee.Parameters.ToList();
        while (
            leading is [.., var last]
            && types.FindIndex(type => type.FullName == last.ParameterType.FullName) is >= 0 and var index
        )
        {
            var local = editor.AddLocal(types[index]);
            code.Add(Instruction.Create(OpCodes.Stloc, local));
            defaults[index] = Instruction.Create(OpCodes.Ldloc, local);
            leading.RemoveAt(leading.Count - 1);
        }

        var full = WithParameters(callee, leading.Select(parameter => parameter.ParameterType).Concat(types));
        return [.. code, .. defaults, Instruction.Create(OpCodes.Callvirt, full)];
    }

    private static MethodReference WithParameters(MethodReference callee, IEnumerable<TypeReference> parameters)
    {
        var element = callee.GetElementMethod();
        var overload = new MethodReference(callee.Name, element.ReturnType, callee.DeclaringType)
        {
            HasThis = true,
            CallingConvention = element.CallingConvention,
        };
        foreach (var _ in element.GenericParameters)
            overload.GenericParameters.Add(new(overload));
        foreach (var type in parameters)
            overload.Parameters.Add(new(type));
        if (callee is not GenericInstanceMethod generic)
            return overload;
        var instance = new GenericInstanceMethod(overload);
        foreach (var argument in generic.GenericArguments)
            instance.GenericArguments.Add(argument);
        return instance;
    }
}
