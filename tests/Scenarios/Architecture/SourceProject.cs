using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace ServiceLaunch.Tests.Architecture;

/// <summary>A project under src/, as its project file and source files declare it.</summary>
internal sealed partial class SourceProject(string projectFile)
{
    private readonly XDocument xml = XDocument.Load(projectFile);

    public static IReadOnlyList<SourceProject> All { get; } =
    [
        .. Directory
            .GetDirectories(Repository.PathOf("src"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .Order(StringComparer.Ordinal)
            .Select(file => new SourceProject(file)),
    ];

    public string Name => Path.GetFileName(Folder);

    /// <summary>The projects that it refers to directly.</summary>
    public IEnumerable<string> References =>
        xml.Descendants("ProjectReference")
            .Select(reference => $"{reference.Attribute("Include")?.Value}".Split('/', '\\')[^2]);

    /// <summary>Where the build puts its assembly, if these tests refer to it.</summary>
    public string AssemblyPath =>
        Path.Combine(
            AppContext.BaseDirectory,
            $"{xml.Descendants("AssemblyName").FirstOrDefault()?.Value ?? Name}.dll"
        );

    private string Folder => Path.GetDirectoryName(projectFile)!;

    public static SourceProject Named(string name) => All.Single(project => project.Name == name);

    /// <summary>
    /// Each top-level type. Folders may share a namespace, so only the source tells where a type lives.
    /// </summary>
    public IEnumerable<SourceType> Types() =>
        from file in Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories)
        let folder = Path.GetRelativePath(Folder, Path.GetDirectoryName(file)!).Replace('\\', '/')
        where folder.Split('/')[0] is not ("bin" or "obj")
        let code = Comment().Replace(File.ReadAllText(file), "")
        from declaration in Declaration().Matches(code)
        select new SourceType($"{Namespace().Match(code).Groups[1]}.{declaration.Groups[1]}", folder, code);

    [GeneratedRegex(@"^\s*//.*$", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^namespace ([\w.]+)", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    // The formatter starts a top-level type, and nothing else with these words, in the first column.
    [GeneratedRegex(
        @"^(?:[a-z]+ )*(?:class|struct|interface|enum|record|delegate \S+) (?!class |struct )(\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();
}
