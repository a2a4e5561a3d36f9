using System.Xml.Linq;
using ServiceLaunch.Input;
using ServiceLaunch.Output;

namespace ServiceLaunch.Tests.Cli;

/// <summary>Nothing that the tool writes takes the place of something else.</summary>
public sealed class OutputFileTests : IDisposable
{
    private static readonly FileKind Anything = new("anything", _ => true);

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("--junit", "my.yaml", Samples.Failing)]
    [InlineData("--html", "my.yml", "")]
    [InlineData("--junit", "AndroidManifest.xml", "<manifest package='a'/>")]
    [InlineData("--html", "index.html", "<!DOCTYPE html><title>Mine</title>")]
    [InlineData("--html", "results", "<testsuites/>")]
    public void A_file_of_another_kind_is_refused_before_the_run(string option, string name, string text)
    {
        var path = shell.Write(name, text);
        var ran = Shell.Run("check", option, path);
        Assert.Equal((2, "", text), (ran.Code, ran.Output, File.ReadAllText(path)));
    }

    [Theory]
    [InlineData("--junit")]
    [InlineData("--html")]
    public void An_older_report_is_replaced_and_nothing_is_left_beside_it(string option)
    {
        var path = shell.PathOf("out/report");
        Assert.Equal(1, Shell.Run("check", shell.Write("a.yaml", Samples.Failing), "--api", "28", option, path).Code);
        Assert.Equal(0, Shell.Run("check", shell.Write("a.yaml", Samples.Passing), "--api", "28", option, path).Code);
        Assert.Contains("A cold start", File.ReadAllText(Assert.Single(Directory.GetFiles(shell.PathOf("out")))));
    }

    [Theory]
    [InlineData("in/input")]
    [InlineData("in/../in/./input")]
    [InlineData("link")]
    [InlineData("folder-link/input")]
    public void An_input_is_not_replaced_under_any_name(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "links need a privilege on Windows");
        var input = shell.Write("in/input", "mine");
        File.CreateSymbolicLink(shell.PathOf("link"), "folder-link/input");
        Directory.CreateSymbolicLink(shell.PathOf("folder-link"), "in");
        InputFiles.BeginRun();
        TextFile.Read(shell.PathOf("link"), 100);

        var refusal = Assert.Throws<InputException>(() => SafeFile.Write(new(shell.PathOf(name), "new", Anything)));

        Assert.Contains("an input of the run", refusal.Message);
        Assert.Equal("mine", File.ReadAllText(input));
    }

    [Fact]
    public void A_link_stays_a_link_and_its_file_keeps_its_mode()
    {
        if (OperatingSystem.IsWindows())
            return;
        const UnixFileMode mode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var target = shell.Write("target", "old");
        File.SetUnixFileMode(target, mode);
        var link = File.CreateSymbolicLink(shell.PathOf("link"), "target").FullName;

        SafeFile.Write(new(link, "new", Anything));

        Assert.Equal(
            ("target", "new", mode),
            (new FileInfo(link).LinkTarget, File.ReadAllText(target), File.GetUnixFileMode(target))
        );
    }

    [Fact]
    public void A_reader_of_the_old_file_never_sees_part_of_the_new()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows does not rename over an open file");
        var path = shell.Write("report", "old");
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        SafeFile.Write(new(path, "newer", Anything));
        Assert.Equal(("old", "newer"), (reader.ReadToEnd(), File.ReadAllText(path)));
    }

    [Fact]
    public void A_saved_spec_takes_a_number_rather_than_the_place_of_an_edited_one()
    {
        var (edited, same) = (shell.Write("a.yaml", "edited"), shell.Write("b.yaml", "text"));
        var files = SafeFile.Specs([(edited, "text"), (edited, "other"), (same, "text")]);
        files.ForEach(SafeFile.Write);
        Assert.Equal(["a-2.yaml", "a-3.yaml", "b.yaml"], files.Select(file => Path.GetFileName(file.Path)));
        Assert.Equal("edited", File.ReadAllText(edited));
    }

    [Theory]
    [InlineData("check", "broken.yaml")]
    [InlineData("explore", "broken.xml")]
    public void A_run_that_failed_to_start_keeps_the_page_and_leaves_no_green_JUnit_file(string command, string input)
    {
        string[] reports = ["--html", shell.PathOf("r.html"), "--junit", shell.PathOf("r.xml")];
        Assert.Equal(0, Shell.Run(["check", shell.Write("a.yaml", Samples.Passing), "--api", "28", .. reports]).Code);
        var page = File.ReadAllText(reports[1]);

        Assert.Equal(2, Shell.Run([command, shell.Write(input, "<manifest"), .. reports]).Code);

        Assert.Equal(page, File.ReadAllText(reports[1]));
        Assert.Single(XDocument.Load(reports[3]).Descendants("error"));
    }

    [Fact]
    public void An_option_is_no_file_name_and_two_reports_need_two()
    {
        Assert.Contains("'--verbose' follows it", Shell.Run("check", "--html", "--verbose").Error);
        Assert.Contains(
            "same file",
            Shell.Run("check", "--html", shell.PathOf("r"), "--junit", shell.PathOf("r")).Error
        );
    }
}
