using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.DotNet;

/// <summary>
/// The properties and items of a project file, as a release build for one framework has them. No task is run.
/// </summary>
internal sealed partial class MsBuildProject
{
    private const int LongestValue = 10_000;

    private readonly Dictionary<string, Origin> properties = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(XElement Group, string File)> itemGroups = [];
    private readonly HashSet<string> imported = [];
    private readonly ProjectFiles files;
    private readonly string folder;

    /// <summary><paramref name="framework"/> is null for a first look, which tells what frameworks there are.</summary>
    public MsBuildProject(ProjectFiles files, string path, string? framework)
    {
        (this.files, folder) = (files, files.Parent(path));
        properties["Configuration"] = new("Release", null);
        properties["Platform"] = new("AnyCPU", null);
        properties["MSBuildProjectName"] = new(Path.GetFileNameWithoutExtension(path), null);
        properties["MSBuildProjectDirectory"] = new(Path.GetFullPath(folder), null);
        if (framework is not null)
            properties["TargetFramework"] = new(framework, new(path));
        if (
            files
                .Upwards(folder)
                .Select(each => files.FirstFile(each, "Directory.Build.props"))
                .FirstOrDefault(each => each is not null) is
            { } shared
        )
            Import(shared);
        Import(path);
    }

    /// <summary>Null if it is not set, or empty.</summary>
    public Origin? this[string name] => properties.GetValueOrDefault(name) is { Value: not "" } value ? value : null;

    public bool IsTrue(string name) => "true".Equals(this[name]?.Value, StringComparison.OrdinalIgnoreCase);

    /// <summary>As in MSBuild, items see the last value of each property.</summary>
    public List<string> Items(string kind)
    {
        var found = new List<string>();
        foreach (var (group, file) in itemGroups)
        {
            Enter(file);
            found.AddRange(
                group
                    .Elements()
                    .Where(item => item.Name.LocalName == kind && Applies(group) && Applies(item))
                    .SelectMany(item =>
                        Expand(item.Attribute("Include")?.Value ?? "")
                            .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    )
            );
        }

        return found;
    }

    [GeneratedRegex(@"\$\((\w+)(?:\.(Contains|StartsWith|EndsWith)\(\s*['""`]?([^'""`()]*)['""`]?\s*\))?\)")]
    private static partial Regex Property();

    [GeneratedRegex(
        @"\$\(\[MSBuild\]::GetTargetPlatformIdentifier\(\s*'?[^'()-]*-?([a-z]*)[^'()]*'?\s*\)\)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex PlatformOfFramework();

    private static XElement Parse(string text, string path)
    {
        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
            using var reader = XmlReader.Create(new StringReader(text.TrimStart()), settings);
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException e)
        {
            throw new InputException(new(path, e.LineNumber, e.LinePosition), $"not well-formed XML: {e.Message}");
        }
    }

    private void Enter(string file) =>
        properties["MSBuildThisFileDirectory"] = new(Path.GetFullPath(files.Parent(file)) + "/", null);

    private void Import(string path)
    {
        if (imported.Count < Limits.Nesting && imported.Add(path))
            Read(Parse(files.ReadInput(path), path).Elements(), path, depth: 0);
    }

    private void Read(IEnumerable<XElement> elements, string path, int depth)
    {
        foreach (var element in elements.Where(_ => depth < Limits.Nesting))
        {
            Enter(path);
            switch (element.Name.LocalName)
            {
                case "ItemGroup":
                    itemGroups.Add((element, path));
                    break;
                case "PropertyGroup" when Applies(element):
                    foreach (var property in element.Elements().Where(Applies))
                    {
                        var text = string.Concat(property.Nodes().OfType<XText>().Select(node => node.Value));
                        properties[property.Name.LocalName] = new(
                            Expand(text).Trim(),
                            new(path, ((IXmlLineInfo)property).LineNumber)
                        );
                    }

                    break;
                case "Choose":
                    Read(element.Elements().FirstOrDefault(Applies)?.Elements() ?? [], path, depth + 1);
                    break;
                case "Import" when Applies(element):
                    if (
                        files.FirstFile(files.Parent(path), Expand(element.Attribute("Project")?.Value ?? "")) is
                        { } other
                    )
                        Import(other);
                    break;
            }
        }
    }

    private bool Applies(XElement element) =>
        element.Attribute("Condition") is not { } condition
        || MsBuildCondition.Holds(Expand(condition.Value), path => Path.Exists(files.Join(folder, path)));

    private string Expand(string text)
    {
        var length = 0;
        var filled = Property()
            .Replace(text, match =>
            {
                var (value, argument) = (this[match.Groups[1].Value]?.Value ?? "", match.Groups[3].Value);
                return match.Groups[2].Value switch
                {
                    "Contains" => $"{value.Contains(argument, StringComparison.Ordinal)}",
                    "StartsWith" => $"{value.StartsWith(argument, StringComparison.Ordinal)}",
                    "EndsWith" => $"{value.EndsWith(argument, StringComparison.Ordinal)}",
                    _ => (length += value.Length) <= LongestValue ? value : "",
                };
            });
        return PlatformOfFramework().Replace(filled, "$1");
    }
}
