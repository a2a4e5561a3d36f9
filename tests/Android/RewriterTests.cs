using System.Reflection;
using System.Runtime.CompilerServices;
using Mono.Cecil;
using ServiceLaunch.Rewriter;

namespace AndroidTests;

/// <summary>The pass itself, on this assembly and on others that were not written for it.</summary>
public sealed class RewriterTests : IDisposable
{
    private static readonly string[] References =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "*.dll"),
        .. Directory.GetFiles(AppContext.BaseDirectory, "*.dll"),
    ];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>Without them, a linked file that is inside such a condition would be left out in silence.</summary>
    [Fact]
    public void The_build_defines_the_symbols_of_an_Android_project()
    {
#if !(ANDROID && ANDROID31_0_OR_GREATER && __ANDROID_26__)
        Assert.Fail("A symbol is missing.");
#endif
    }

    [Fact]
    public void A_second_pass_changes_nothing()
    {
        var copy = Copy(typeof(RewriterTests).Assembly.Location);
        var before = File.ReadAllBytes(copy);

        Assert.False(Rewrite(copy));
        Assert.Equal(before, File.ReadAllBytes(copy));
    }

    [Fact]
    public void Each_method_of_a_library_still_compiles()
    {
        var copy = Copy(Path.Combine(AppContext.BaseDirectory, "Stateless.dll"));
        Assert.True(Rewrite(copy));
        const BindingFlags All =
            BindingFlags.DeclaredOnly
            | BindingFlags.Public
            | BindingFlags.NonPublic
            | BindingFlags.Static
            | BindingFlags.Instance;
        var types = Assembly
            .Load(File.ReadAllBytes(copy))
            .GetTypes()
            .Where(type => type.BaseType != typeof(MulticastDelegate));
        var methods = (
            from type in types
            where type.GetGenericArguments().All(each => each.GetGenericParameterConstraints() is [])
            from method in type.GetMethods(All)
            where method is { IsAbstract: false, IsGenericMethod: false }
            select (
                method.MethodHandle,
                Arguments: type.GetGenericArguments().Select(_ => typeof(string).TypeHandle).ToArray()
            )
        ).ToList();

        Assert.InRange(methods.Count, 300, 5000);
        methods.ForEach(method => RuntimeHelpers.PrepareMethod(method.MethodHandle, method.Arguments));
    }

    /// <summary>One whose signature is off by a parameter would never be called.</summary>
    [Fact]
    public void Each_replacement_stands_for_a_method_of_dotnet()
    {
        using var assemblies = new AssemblySet([], References);
        var replacements = new Replacements(assemblies.StandIn);
        var originals =
            from type in assemblies.StandIn.Types
            from attribute in type.CustomAttributes
            where attribute.AttributeType.Name == "ReplacesAttribute"
            from method in ((TypeReference)attribute.ConstructorArguments[0].Value).Resolve().Methods
            where method.IsPublic
            select replacements.Find(method);

        Assert.Empty(replacements.All.Except(originals).Select(method => method!.FullName));
    }

    [Fact]
    public void A_file_that_is_no_assembly_is_left_as_it_is()
    {
        var path = Path.Combine(folder.FullName, "Notes.dll");
        File.WriteAllText(path, "not an assembly");

        Assert.Throws<BadImageFormatException>(() => Rewrite(path));
        Assert.Equal("not an assembly", File.ReadAllText(Assert.Single(folder.GetFileSystemInfos()).FullName));
    }

    private static bool Rewrite(string path)
    {
        using var assemblies = new AssemblySet([path], References);
        return new AssemblyRewriter(assemblies).Rewrite(path);
    }

    private string Copy(string path) =>
        new FileInfo(path).CopyTo(Path.Combine(folder.FullName, Path.GetFileName(path))).FullName;
}
