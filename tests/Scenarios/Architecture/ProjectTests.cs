using Mono.Cecil;

namespace ServiceLaunch.Tests.Architecture;

/// <summary>References between projects follow a scenario: text, then a search on a device, then a report.</summary>
public class ProjectTests
{
    /// <summary>Lowest first. A project may refer only to those of lower layers.</summary>
    private static readonly string[][] Layers =
    [
        ["Model"],
        ["Formats", "Runtime"],
        ["Checker"],
        ["Reports"],
        ["Testing", "Cli"],
    ];

    public static TheoryData<string> Projects => [.. SourceProject.All.Select(project => project.Name)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_refers_only_to_lower_layers(string name)
    {
        var wrong = SourceProject.Named(name).References.Where(used => !MayUse(name, used)).ToList();

        Assert.True(wrong.Count == 0, $"{name} must not refer to {string.Join(" or ", wrong)}");
    }

    [Theory]
    [InlineData("Model")]
    [InlineData("Runtime")]
    public void The_device_has_no_files_console_threads_clock_or_chance(string name)
    {
        string[] outside =
        [
            "System.Console",
            "System.DateTime",
            "System.DateTimeOffset",
            "System.Diagnostics.Stopwatch",
            "System.IO.Directory",
            "System.IO.File",
            "System.Random",
            "System.Threading.Tasks.Task",
            "System.Threading.Thread",
            "System.Threading.Timer",
        ];
        using var module = ModuleDefinition.ReadModule(SourceProject.Named(name).AssemblyPath);

        Assert.Empty(module.GetTypeReferences().Select(TypeUses.NameOf).Intersect(outside));
    }

    /// <summary>
    /// What is in no layer is built on the library, as the packages are. Nothing is built on the tool.
    /// </summary>
    private static bool MayUse(string user, string used) =>
        used != "Cli" && (LayerOf(used) < LayerOf(user) || LayerOf(user) == Layers.Length);

    private static int LayerOf(string name) => Layers.TakeWhile(layer => !layer.Contains(name)).Count();
}
