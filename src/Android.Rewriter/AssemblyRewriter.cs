using Mono.Cecil.Rocks;

namespace ServiceLaunch.Rewriter;

/// <summary>Runs each pass over an assembly, and replaces it and its symbols. A second time it does nothing.</summary>
internal sealed class AssemblyRewriter(AssemblySet assemblies)
{
    private readonly Replacements replacements = new(assemblies.StandIn);

    /// <summary>Returns false if the assembly had been rewritten already.</summary>
    public bool Rewrite(string path)
    {
        using var module = assemblies.ReadForEditing(path);
        if (AssemblySet.IsMarked(module.Assembly))
            return false;
        if (!module.Attributes.HasFlag(ModuleAttributes.ILOnly))
            throw new NotSupportedException("it holds native code.");
        var hooks = new Hooks(assemblies.StandIn, module);
        var types = module.GetTypes().Where(type => !Ownership.IsTooling(type)).ToList();
        var statics = new StaticsPass(assemblies, hooks);
        IPass[] passes =
        [
            new FieldPass(assemblies, hooks, types),
            statics,
            new CallPass(assemblies, hooks, replacements),
            new ControlFlowPass(hooks),
        ];

        IntentActionScan.Annotate(types, hooks);
        foreach (var method in types.SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            // Short branches may no longer reach.
            method.Body.SimplifyMacros();
            var editor = new MethodEditor(method);
            foreach (var pass in passes)
                pass.Rewrite(editor);
            method.Body.OptimizeMacros();
        }

        types.ForEach(statics.MoveInitializer);
        module.Assembly.CustomAttributes.Add(hooks.Attribute(AssemblySet.Mark));
        Save(module, path);
        return true;
    }

    /// <summary>
    /// The files are written elsewhere and renamed, so a failure leaves the old ones, and a hard link to the compiler's
    /// output is not written through.
    /// </summary>
    private static void Save(ModuleDefinition module, string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var scratch = Directory.CreateDirectory(Path.Combine(folder, $".rewriting-{Path.GetRandomFileName()}"));
        try
        {
            using (var assembly = File.Create(Path.Combine(scratch.FullName, Path.GetFileName(path))))
                module.Write(assembly, new() { WriteSymbols = module.HasSymbols, DeterministicMvid = true });
            foreach (var file in scratch.GetFiles().OrderBy(file => file.Extension != ".pdb"))
                file.MoveTo(Path.Combine(folder, file.Name), overwrite: true);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
