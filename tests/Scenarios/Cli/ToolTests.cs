using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using ServiceLaunch.Cli;

namespace ServiceLaunch.Tests.Cli;

public sealed partial class ToolTests : IDisposable
{
    private const string Manifest = """
        <manifest xmlns:android="http://schemas.android.com/apk/res/android">
          <application><service android:name=".Sync" android:enabled="@bool/sync" /></application>
        </manifest>
        """;

    private readonly Shell shell = new();

    public static TheoryData<string> CommandNames => [.. Commands.Select(command => command.Name)];

    private static List<ToolCommand> Commands =>
        [
            .. ServiceLaunch
                .Cli.Commands.CommandList.All(new(Stream.Null, Stream.Null, TextWriter.Null))
                .Cast<ToolCommand>(),
        ];

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("chek", "did you mean 'check'?")]
    [InlineData("check --jsno", "did you mean '--json'?")]
    [InlineData("check -- --jsno", "--jsno: no such file")]
    [InlineData("check @args.txt", "@args.txt: no such file")]
    [InlineData("check --api 22", "--api takes levels of 23")]
    [InlineData("check --api", "'--api'")]
    [InlineData("check --max-states 0", "--max-states takes a whole number")]
    [InlineData("check --max-states 99999999999", "--max-states takes a whole number")]
    [InlineData("check --shard 3/2", "--shard takes I/N")]
    [InlineData("check --html a --html b", "'--html'")]
    [InlineData("manifest", "argument missing")]
    [InlineData("manifest a.xml --set x", "--set takes KEY=VALUE")]
    [InlineData("serve now", "'now'")]
    [InlineData("rules lost-strat", "did you mean 'lost-start'?")]
    [InlineData("trace a.yaml --format mermiad", "did you mean 'mermaid'?")]
    [InlineData("trace a.yaml --format mermaid --compare", "does not go with")]
    public void Bad_usage_is_one_line_on_standard_error_and_exit_code_2(string line, string message)
    {
        var ran = Shell.Run(line.Split(' '));
        Assert.Equal((2, ""), (ran.Code, ran.Output));
        Assert.Contains(message, Assert.Single(ran.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public void With_json_even_bad_input_gives_one_object() =>
        Assert.Equal("no.xml: no such file", (string)Shell.Run("manifest", "no.xml", "--json").Json["errors"]![0]!);

    [Theory]
    [MemberData(nameof(CommandNames))]
    public void Help_has_examples_that_parse_and_the_manual_has_every_option(string name)
    {
        var (command, help) = (Commands.Single(each => each.Name == name), Shell.Run(name, "--help"));
        Assert.Equal(0, help.Code);
        Assert.NotEmpty(command.Examples);
        Assert.Contains($"servicelaunch {command.Examples[0]}", Shell.Run().Output, StringComparison.Ordinal);
        foreach (var example in command.Examples)
        {
            Assert.Contains($"servicelaunch {example}", help.Output, StringComparison.Ordinal);
            var words = CommandLineParser
                .SplitCommandLine(example)
                .TakeWhile(word => word is not ("<" or ">" or "|"))
                .ToList();
            Assert.Empty(
                new RootCommand { command }
                    .Parse(words, Tool.Parsing)
                    .Errors
            );
            Assert.All(words.TakeWhile(word => word != "--").Where(word => word.StartsWith('-')), word =>
                Assert.Contains(command.Options, option => option.Name == word)
            );
        }

        var manual = string.Concat(
            Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories).Select(File.ReadAllText)
        );
        Assert.DoesNotContain(command.Options.Select(option => option.Name).Append(name), word =>
            !Regex.IsMatch(manual, $"[` ]{word}[ `]")
        );
    }

    [Fact]
    public void Serve_answers_each_line()
    {
        var ran = Shell.Run(
            terminal => terminal with { Input = new MemoryStream("{\"op\":\"hello\"}\nnonsense\n"u8.ToArray()) },
            "serve"
        );
        Assert.Equal(0, ran.Code);
        Assert.Matches("^[^\n]*\"stepped\":true[^\n]*\n[^\n]*\"error\"[^\n]*\n$", ran.Output);
    }

    [Fact]
    public void Manifest_says_what_is_unresolved_and_takes_values_for_it()
    {
        string[] line = ["manifest", shell.Write("AndroidManifest.xml", Manifest), "--package", "com.a"];
        Assert.Contains("--set @bool/sync=VALUE", Shell.Run(line).Output, StringComparison.Ordinal);
        Assert.Equal("""["@bool/sync"]""", Shell.Run([.. line, "--json"]).Json["unresolved"]!.ToJsonString());
        var app = Shell.Run([.. line, "--json", "--set", "@bool/sync=false", "--target-sdk", "28"]).Json;
        var service = app["services"]![0]!.AsObject();
        Assert.Equal(
            ("com.a.Sync", false, 28),
            ((string)service["name"]!, (bool)service["enabled"]!, (int)app["targetSdk"]!)
        );
        Assert.True(service.ContainsKey("permission"));
        Assert.Empty(app["unresolved"]!.AsArray());
    }

    [Fact]
    public void Rules_lists_every_rule_and_defect()
    {
        var list = Shell.Run("rules").Output;
        Assert.All(Rule.All, rule => Assert.Matches($"{rule.Id} +{Regex.Escape(rule.Sentence)}", list));
        Assert.All(Defect.All, defect => Assert.Matches($"{defect.Id} +{Regex.Escape(defect.Cause)}", list));
    }

    [Fact]
    public void Rules_explains_a_defect_with_a_command_that_shows_it()
    {
        var ran = Shell.Run("rules", "lost-start");
        Assert.Contains(Defect.LostStart.Avoidance, ran.Output, StringComparison.Ordinal);
        Assert.Contains(
            "lost-start shows here",
            Shell.Run(ran.Output.Split("servicelaunch ")[1].Trim().Split(' ')).Output,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Android breaks it with lost-start",
            Shell.Run("rules", "start-delivered").Output,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("real devices", ran.Output, StringComparison.Ordinal);
        Assert.Contains("real devices", Shell.Run("rules", "double-restart").Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(null, "xterm", true)]
    [InlineData("", "xterm", true)]
    [InlineData("1", "xterm", false)]
    [InlineData(null, "dumb", false)]
    public void The_environment_can_forbid_colour(string? noColor, string term, bool allowed) =>
        Assert.Equal(
            allowed,
            Terminal.AllowsColour(name =>
                name switch
                {
                    "NO_COLOR" => noColor,
                    "TERM" => term,
                    _ => null,
                }
            )
        );

    [Fact]
    public void Colour_changes_no_word_even_of_hostile_text() =>
        Legibly.Check(() =>
        {
            var spec = shell.Write("a.yaml", Samples.Hostile);
            var (plain, coloured) = (
                Shell.Run("check", spec),
                Shell.Run(terminal => terminal with { HasColour = true }, "check", spec)
            );
            Assert.Matches(ColourCode(), coloured.Output);
            Assert.Equal(
                plain.Lines,
                ColourCode().Replace(coloured.Output, "").Split('\n').Select(line => line.TrimEnd())
            );
        });

    [GeneratedRegex(@"\e\[[0-9;]*m")]
    private static partial Regex ColourCode();
}
