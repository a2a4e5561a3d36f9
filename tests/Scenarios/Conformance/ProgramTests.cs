using System.Text;
using System.Text.RegularExpressions;
using ServiceLaunch.Cli;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Conformance;

/// <summary>The conform command, against drivers that are real child processes.</summary>
public sealed partial class ProgramTests : IDisposable
{
    private const string Greets = """read line; echo '{"protocol":1,"apis":[28],"stepped":false}'; read line;""";

    private static readonly string? Python = Find("python3");

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("conform tests ");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void The_example_driver_conforms()
    {
        Assert.SkipWhen(Python is null, "python3 is not installed");

        var (code, output) = Conform(
            "--random",
            "20",
            "--strict",
            "--",
            Python!,
            Repository.PathOf("examples/driver/driver.py")
        );

        Assert.True(code == 0, output);
        Assert.Matches("random +20/20", output);
    }

    /// <summary>
    /// Each python block joins those before it. Each console block is then run, and must print the lines that it shows.
    /// </summary>
    [Fact]
    public void The_guide_builds_a_driver_that_does_what_it_says()
    {
        Assert.SkipWhen(Python is null, "python3 is not installed");
        var (driver, program, runs) = (Path.Combine(folder.FullName, "driver.py"), "", 0);
        foreach (
            Match block in CodeBlock()
                .Matches(File.ReadAllText(Repository.PathOf("docs/how-to/build-a-driver.md")).ReplaceLineEndings("\n"))
        )
        {
            var text = block.Groups[2].Value;
            if (block.Groups[1].Value == "python")
            {
                program += text.Replace("\nserve()\n", "\n", StringComparison.Ordinal);
                continue;
            }

            File.WriteAllText(driver, program + "serve()\n");
            var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            var (code, output) = Conform([
                .. lines[0].Split(' ').Skip(3).Select(word => word == "driver.py" ? driver : word),
            ]);
            Assert.All(lines.Skip(1).Where(line => line != "…"), line =>
                Assert.Contains(line, output, StringComparison.Ordinal)
            );
            Assert.Equal(text.Contains("FAILED", StringComparison.Ordinal) ? 1 : 0, code);
            runs++;
        }

        Assert.InRange(runs, 2, 9);
    }

    [Fact]
    public void Failures_can_be_saved_as_specs_and_listed_as_known()
    {
        Assert.SkipWhen(Python is null, "python3 is not installed");
        var (driver, known, saved) = (
            Path.Combine(folder.FullName, "d.py"),
            Path.Combine(folder.FullName, "known.txt"),
            Path.Combine(folder.FullName, "saved")
        );
        var source = File.ReadAllText(Repository.PathOf("examples/driver/driver.py"));
        File.WriteAllText(driver, source.Replace("last_start_id += 1", "last_start_id = 1", StringComparison.Ordinal));
        string[] some = ["--api", "28", "--filter", "random/", "--random", "3"];

        Assert.Equal(
            1,
            Conform([.. some, "--save", saved, "--write-known-failures", known, "--", Python!, driver]).Code
        );
        Assert.Equal(0, Conform([.. some, "--known-failures", known, "--", Python!, driver]).Code);
        Assert.Contains("1 cause; 1 failed:", Conform(saved, "--", Python!, driver).Output, StringComparison.Ordinal);
        Assert.Equal(
            0,
            Conform(saved, "--random", "0", "--", Python!, Repository.PathOf("examples/driver/driver.py")).Code
        );
    }

    [Fact]
    public void A_run_with_an_error_keeps_the_old_list_and_a_saved_spec_is_never_replaced()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "the driver is a shell script");
        const string mute =
            """while read line; do case $line in *hello*) echo '{"protocol":1,"stepped":false}';; *) echo '{"events":[]}';; esac; done""";
        var (known, saved) = (Path.Combine(folder.FullName, "known.txt"), Path.Combine(folder.FullName, "out"));
        string[] save = ["--filter", "random/1-0001", "--api", "28", "--save", saved, "--", "sh", "-c", mute];
        File.WriteAllText(known, "28 starting/one\n");

        Assert.Equal(2, Conform("typo.yaml", "--write-known-failures", known, "--", "sh", "-c", mute).Code);
        Assert.Equal(3, Conform("--filter", "no such", "--write-known-failures", known, "--", "sh", "-c", mute).Code);
        Assert.Equal(1, Conform(save).Code);
        var spec = Assert.Single(Directory.GetFiles(saved));
        File.AppendAllText(spec, "# my notes\n");
        Conform(save);

        Assert.Equal("28 starting/one\n", File.ReadAllText(known));
        Assert.EndsWith("# my notes\n", File.ReadAllText(spec), StringComparison.Ordinal);
        Assert.Equal(2, Directory.GetFiles(saved).Length);
    }

    [Theory]
    [InlineData("python", "python3", "", "python3 -B driver.py")]
    [InlineData("java", "javac", "mkdir out && javac -d out -sourcepath src src/Main.java &&", "java -cp out Main")]
    public void A_kit_is_written_whole_and_passes(string language, string tool, string build, string run)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows() || Find(tool) is null, $"it needs sh and {tool}");
        var project = Path.Combine(folder.FullName, "my driver");

        Assert.Equal(0, Shell.Run("init", "--driver", language, project).Code);
        var (code, output) = Conform(
            "--filter",
            "binding/",
            "--timeout",
            "60",
            "--",
            "sh",
            "-c",
            $"cd '{project}' && {build} exec {run}"
        );

        Assert.True(code == 0, output);
        Assert.Contains(
            "never overwrites",
            Shell.Run("init", "--driver", language, project).Error,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("echo last words >&2; exit 7", "ended with exit code 7", "last words")]
    [InlineData("read line; echo Starting up; cat", "not JSON", "it printed: Starting up")]
    [InlineData("cat", "'protocol' is missing", """the request: {"op":"hello"}""")]
    [InlineData("yes '{\"protocol\":1,\"events\":[]}'", "the driver ", "the request: ")]
    [InlineData("yes | tr -d '\\n'", "longer than the limit", "standard error")]
    [InlineData(
        $"{Greets} yes noise 2>/dev/null | head -n 100000 >&2; echo the end >&2",
        "ended with exit code 0",
        "noise\n    the end"
    )]
    [InlineData(
        $"{Greets} echo '{{\"events\":[{{\"event\":\"onCreat\"}}]}}'; cat",
        "did you mean 'onCreate'?",
        """the request: {"op":"reset","""
    )]
    public void A_bad_driver_gets_a_message_with_the_request_and_its_standard_error(
        string script,
        string cause,
        string detail
    )
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "the bad drivers are shell scripts");

        var (code, output) = Conform(OneSpec(), "--random", "0", "--", "sh", "-c", script);

        Assert.Equal(Tool.BadInput, code);
        Assert.Contains(cause, output, StringComparison.Ordinal);
        Assert.Contains(detail, output.ReplaceLineEndings("\n"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("wait", "gave no reply within")]
    [InlineData("exit 3", "ended with exit code 3")]
    public void A_driver_that_hangs_or_dies_leaves_no_process_behind(string end, string cause)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "it looks in /proc");
        var pidFile = Path.Combine(folder.FullName, "pid");

        var (_, output) = Conform(
            OneSpec(),
            "--random",
            "0",
            "--timeout",
            "1",
            "--",
            "sh",
            "-c",
            $"sleep 60 >/dev/null 2>&1 & echo $! > '{pidFile}'; {Greets} {end}"
        );

        Assert.Contains(cause, output, StringComparison.Ordinal);
        Assert.True(SpinWait.SpinUntil(() => HasEnded(File.ReadAllText(pidFile).Trim()), TimeSpan.FromSeconds(20)));
    }

    [Theory]
    [InlineData("name the driver after --", "driver")]
    [InlineData("will not start: no-such-driver", "--", "no-such-driver")]
    [InlineData("unknown option '--sede'", "--sede", "1", "--", "driver")]
    public void A_driver_that_cannot_be_started_is_bad_input(string message, params string[] args)
    {
        var (code, output) = Conform(args);

        Assert.Equal(Tool.BadInput, code);
        Assert.Contains(message, output, StringComparison.Ordinal);
    }

    private static string? Find(string program) =>
        $"{Environment.GetEnvironmentVariable("PATH")}"
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

    private static bool HasEnded(string pid)
    {
        try
        {
            return File.ReadAllText($"/proc/{pid}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return true;
        }
    }

    private static (int Code, string Output) Conform(params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var code = BuiltTool.Run(["conform", .. args], new(Stream.Null, output, error));
        return (code, Encoding.UTF8.GetString(output.ToArray()) + error);
    }

    [GeneratedRegex("```(python|console)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    private string OneSpec()
    {
        var path = Path.Combine(folder.FullName, "one.yaml");
        File.WriteAllText(path, "name: one\napi: 28\nservices: { A: }\nsteps: [{ startService: A }]");
        return path;
    }
}
