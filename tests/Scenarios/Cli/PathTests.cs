namespace ServiceLaunch.Tests.Cli;

/// <summary>Which files a path stands for, and what is said of those that are left out.</summary>
public sealed class PathTests : IDisposable
{
    private readonly Shell shell = new();

    public PathTests() => shell.Write("specs/ok.yaml", $"api: 28\n{Samples.Passing}");

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData(".ci/bad.yaml")]
    [InlineData(".bad.yaml")]
    [InlineData("bad.yaml.txt")]
    [InlineData("more/bad.ymal")]
    public void A_spec_that_is_left_out_is_named(string name)
    {
        var path = shell.Write($"specs/{name}", Samples.Failing);
        var ran = Shell.Run("check", shell.PathOf("specs"), "--json");
        var warning = Assert.Single(ran.Json["warnings"]!.AsArray())!;
        Assert.Equal(
            (0, "file-left-out", path),
            (ran.Code, $"{warning["id"]}", Path.GetFullPath($"{warning["location"]}"))
        );
        Assert.Equal(1, Shell.Run("check", shell.PathOf("specs"), "--fail-on-warnings").Code);
        Assert.Empty(Shell.Run("check", shell.PathOf("specs"), path, "--json").Json["warnings"]!.AsArray());
    }

    [Fact]
    public void What_is_no_spec_is_left_out_without_a_word()
    {
        shell.Write("specs/.github/workflows/ci.yml", "jobs:\n  a:\n    steps: []\n");
        shell.Write("specs/README.md", Samples.Failing);
        Assert.Equal(0, Shell.Run("check", shell.PathOf("specs"), "--fail-on-warnings").Code);
    }

    [Fact]
    public void A_folder_that_cannot_be_read_is_an_error()
    {
        Assert.SkipWhen(Environment.IsPrivilegedProcess, "a privileged process can read every folder");
        if (OperatingSystem.IsWindows())
            return;
        var locked = Directory.CreateDirectory(shell.PathOf("specs/locked"), UnixFileMode.None);
        var ran = Shell.Run("check", shell.PathOf("specs"));
        locked.UnixFileMode = UnixFileMode.UserRead | UnixFileMode.UserExecute;
        Assert.Equal(2, ran.Code);
        Assert.Contains("locked: this folder cannot be read", ran.Error);
    }

    [Fact]
    public void A_link_back_to_the_folder_is_followed_once()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "links need a privilege on Windows");
        Directory.CreateSymbolicLink(shell.PathOf("specs/again"), ".");
        Assert.Single(Shell.Run("check", shell.PathOf("specs"), "--json").Json["results"]!.AsArray());
    }

    [Theory]
    [InlineData("specs/*.yaml", 1)]
    [InlineData("spec?/*", 2)]
    [InlineData("**/*.yaml", 2)]
    [InlineData(@"specs\more\*.yaml", 1)]
    [InlineData(@"specs\ok.yaml", 1)]
    public void Wildcards_and_backslashes_work_without_a_shell(string path, int specs)
    {
        shell.Write("specs/more/other.yaml", $"api: 28\n{Samples.Passing}");
        Assert.Equal(specs, Shell.Run("check", shell.PathOf(path), "--json").Json["results"]!.AsArray().Count);
    }

    [Fact]
    public void A_wildcard_that_matches_nothing_is_an_error() =>
        Assert.Contains("no .yaml or .yml file matches", Shell.Run("check", shell.PathOf("*.yml")).Error);

    [Theory]
    [InlineData(@"specs\defects\lost-start.yaml")]
    [InlineData("./specs/defects/lost-start.yaml")]
    public void A_built_in_spec_is_found_however_its_path_is_typed(string path) =>
        Assert.Equal(0, Shell.Run("trace", path, "--api", "28").Code);
}
