namespace ServiceLaunch.Rewriter;

/// <summary>The assemblies to rewrite, and those that they refer to.</summary>
internal sealed class AssemblySet : IAssemblyResolver
{
    /// <summary>The attribute that an assembly has once it is rewritten.</summary>
    public const string Mark = "RewrittenAttribute";

    private const string StandInName = "Mono.Android";

    private readonly Dictionary<string, string> paths = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, AssemblyDefinition?> loaded = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> targets = new(StringComparer.OrdinalIgnoreCase);

    public AssemblySet(IReadOnlyList<string> toRewrite, IEnumerable<string> references)
    {
        foreach (var path in references.Where(line => line.Length > 0).Concat(toRewrite))
            paths[Path.GetFileNameWithoutExtension(path)] = path;
        targets.UnionWith(toRewrite.Select(path => Path.GetFileNameWithoutExtension(path)));

        // Each is read before any is replaced, so that all see the fields of the others as the compiler made them.
        foreach (var target in targets)
            Load(target);
        StandIn = Load(StandInName)?.MainModule
            ?? throw new FileNotFoundException($"{StandInName}.dll is not among the references.");
    }

    public ModuleDefinition StandIn { get; }

    public static bool IsMarked(AssemblyDefinition assembly) =>
        assembly.CustomAttributes.Any(each => each.AttributeType.FullName == $"{Hooks.Namespace}.{Mark}");

    /// <summary>Whether a type belongs to the app: its assembly is being rewritten.</summary>
    public bool IsApps(TypeReference type) =>
        type.Scope switch
        {
            AssemblyNameReference assembly => targets.Contains(assembly.Name),
            ModuleDefinition => true,
            _ => false,
        };

    public static bool IsStandIns(TypeReference type) => type.Scope?.Name == StandInName;

    public ModuleDefinition ReadForEditing(string path) =>
        ModuleDefinition.ReadModule(
            path,
            new()
            {
                AssemblyResolver = this,
                InMemory = true,
                SymbolReaderProvider = new DefaultSymbolReaderProvider(throwIfNoSymbol: false),
                ThrowIfSymbolsAreNotMatching = false,
            }
        );

    public AssemblyDefinition? Resolve(AssemblyNameReference name) => Load(name.Name);

    public AssemblyDefinition? Resolve(AssemblyNameReference name, ReaderParameters parameters) => Load(name.Name);

    public void Dispose()
    {
        foreach (var assembly in loaded.Values)
            assembly?.Dispose();
    }

    private AssemblyDefinition? Load(string name)
    {
        if (loaded.TryGetValue(name, out var known))
            return known;
        return loaded[name] = paths.TryGetValue(name, out var path)
            ? AssemblyDefinition.ReadAssembly(path, new() { AssemblyResolver = this, InMemory = true })
            : null;
    }
}
