using Mono.Cecil;

namespace ServiceLaunch.Tests.Architecture;

/// <summary>The folders of a project can be read in order, because none of them use each other.</summary>
public class FolderTests
{
    public static TheoryData<string> Projects =>
        ["Model", "Formats", "Runtime", "Checker", "Reports", "Testing", "Cli"];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_use_each_other(string name)
    {
        var cycles = FolderCycles.In(TypeUses.In(SourceProject.Named(name)));

        Assert.True(
            cycles.Count == 0,
            $"Folders of {name} form a cycle. Rarest use first:\n{string.Join('\n', cycles)}"
        );
    }

    /// <summary>A type that was not found in the source would be left out of the check above.</summary>
    [Theory]
    [MemberData(nameof(Projects))]
    public void Every_type_is_placed_in_a_folder(string name)
    {
        var project = SourceProject.Named(name);
        using var module = ModuleDefinition.ReadModule(project.AssemblyPath);
        var compiled = module
            .Types.Where(type => type.Namespace.StartsWith("ServiceLaunch", StringComparison.Ordinal))
            .Select(TypeUses.NameOf);

        Assert.Empty(compiled.Except(project.Types().Select(type => type.FullName)));
    }

    [Theory]
    [InlineData("A>B B>A", 2)]
    [InlineData("A>B B>C C>A C>D", 3)]
    [InlineData(".>A A>.", 2)]
    [InlineData("A>A/B A/B>A", 2)]
    [InlineData("A/X>B B>A/Y", 2)]
    [InlineData(".>A A>B A>A/X A/X>B B>B", 0)]
    public void A_cycle_is_found_at_any_length_and_depth(string uses, int onACycle)
    {
        static SourceType In(string folder) => new("Type", folder, "");
        var pairs = uses.Split(' ').Select(use => use.Split('>')).Select(ends => (In(ends[0]), In(ends[1])));

        Assert.Equal(onACycle, FolderCycles.In(pairs).Count);
    }
}
