using System.Text.RegularExpressions;
using System.Xml.Linq;
using ServiceLaunch.Reports;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Reports;

public sealed class HostileTextTests : IDisposable
{
    /// <summary><see cref="Samples.Nasty"/> as a reader should see it.</summary>
    public const string Shown =
        """</script><img src=x onerror=alert(1)>"'&amp;]]>\u001b[31m\u009b\u202e;\nend\n%%{init:{}}%% #35; ``` [red]$$x$$""";

    private const string Obeyed = "[\\x00-\\x09\\x0b-\\x1f\\x7f-\\x9f\\u202e]";

    private readonly Shell shell = new();

    private string Spec => shell.Write("a.yaml", Samples.Hostile);

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("check", "--verbose")]
    [InlineData("trace", "--from-boot")]
    [InlineData("trace", "--compare")]
    public void A_terminal_is_given_nothing_to_obey(string command, string option) =>
        Legibly.Check(() =>
        {
            var output = Shell.Run(command, Spec, option).Output;
            Assert.Contains($"extra={Shown}", output, StringComparison.Ordinal);
            Assert.DoesNotMatch(Obeyed, output);
            Assert.DoesNotMatch("(?m)^ *end$", output);
        });

    [Fact]
    public void Nor_is_it_by_an_error() =>
        Legibly.Check(() =>
        {
            var error = Shell.Run("check", "no\u001b[2Jfile").Error;
            Assert.Equal(@"error: no\u001b[2Jfile: no such file", error.TrimEnd());
        });

    [Fact]
    public void Json_keeps_the_text_exactly() =>
        Legibly.Check(() =>
        {
            var ran = Shell.Run("check", Spec, "--json");
            Assert.Equal(Samples.Nasty, (string)ran.Json["results"]![0]!["name"]!);
            Assert.DoesNotMatch(Obeyed, ran.Output);
        });

    [Fact]
    public void JUnit_stays_well_formed() =>
        Legibly.Check(() =>
        {
            Shell.Run("check", Spec, "--junit", shell.PathOf("j.xml"));
            var only = Assert.Single(XElement.Load(shell.PathOf("j.xml")).Descendants("testcase"));
            Assert.Equal($"{Shown} (API 34)", only.Attribute("name")!.Value);
            Assert.Contains($"extra={Shown}", only.Element("failure")!.Value, StringComparison.Ordinal);
        });

    [Fact]
    public void The_page_gains_no_tag() =>
        Legibly.Check(() =>
        {
            Shell.Run("check", Spec, "--html", shell.PathOf("r.html"));
            var page = File.ReadAllText(shell.PathOf("r.html"));
            Assert.Equal((2, 0), (Regex.Count(page, "</script"), Regex.Count(page, "<img")));
        });

    [Fact]
    public void Mermaid_gets_entities_for_all_that_it_could_take_for_syntax() =>
        Legibly.Check(() =>
        {
            const string Text = @"([\w .,=()\[\]/':-]|#\d+;|<br/>)+";
            var ran = Shell.Run("trace", Spec, "--format", "mermaid");
            Assert.All(ran.Lines[1..^1], line =>
                Assert.Matches(
                    $@"^ +(participant P\d as {Text}|(Note over P\d(,P\d)?|P\d--?(>>|\))P\d): {Text}|rect rgba\(.*\)|end)$",
                    line
                )
            );
            Assert.Contains(
                $"extra={Shown}",
                Regex.Replace(ran.Output, @"#(\d+);", entity => $"{(char)Convert.ToInt32(entity.Groups[1].Value, 10)}"),
                StringComparison.Ordinal
            );
        });

    [Theory]
    [InlineData("com.example:remote", "com.example:remote")]
    [InlineData("wrap:x", "wrap#58;x")]
    [InlineData("style:#", "style#58;#35;")]
    [InlineData("😀", "#128512;")]
    public void Mermaid_keeps_a_colon_only_where_it_means_nothing(string text, string escaped) =>
        Assert.Equal(escaped, Mermaid.Escape(text));
}
