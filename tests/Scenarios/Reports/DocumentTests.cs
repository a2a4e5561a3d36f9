using System.Text.RegularExpressions;
using ServiceLaunch.Checking;
using ServiceLaunch.Specs;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Reports;

public class DocumentTests
{
    private const string SequenceDiagram = "(?s)(?<=```mermaid\n)sequenceDiagram\n.*?(?=```)";

    [Fact]
    public void The_lost_start_is_drawn_as_trace_draws_it()
    {
        var diagram = Shell.Run("trace", "specs/defects/lost-start.yaml", "--format", "mermaid").Output;
        Assert.Contains("lost-start", diagram, StringComparison.Ordinal);
        Document.AssertCurrent("docs/reference/reports.md", SequenceDiagram, _ => diagram);
    }

    /// <summary>
    /// A block that starts with "$ servicelaunch" is a command and its output. A block of YAML that starts with "#
    /// name.yaml" is a file for it.
    /// </summary>
    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/how-to/learn-services.md")]
    [InlineData("docs/reference/reports.md")]
    [InlineData("docs/reference/warnings.md")]
    public void The_examples_of_output_are_what_the_commands_print(string page)
    {
        using var shell = new Shell();
        var files = Regex
            .Matches(Document.Read(page), @"(?s)```yaml\n(# (\S+)\n.*?)```")
            .ToDictionary(
                block => block.Groups[2].Value,
                block => shell.Write(block.Groups[2].Value, block.Groups[1].Value)
            );
        Document.AssertCurrent(
            page,
            @"(?s)(?<=```console\n\$ servicelaunch ([^\n]*?)(?: \| head -(\d+))?\n).*?(?=```)",
            block =>
            {
                var ran = Shell.Run([
                    .. block.Groups[1].Value.Split(' ').Select(word => files.GetValueOrDefault(word, word)),
                ]);
                Assert.Equal("", ran.Error);
                var lines = ran
                    .Output.Replace(shell.PathOf("") + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)
                    .Split('\n')[..^1];
                return string.Concat(
                    lines
                        .Take(block.Groups[2].Success ? Convert.ToInt32(block.Groups[2].Value, 10) : lines.Length)
                        .Select(line => line + "\n")
                );
            }
        );
    }

    [Fact]
    public void The_machines_are_drawn_as_they_are_defined_with_what_the_suite_covers()
    {
        var covered = SpecSet
            .Load([])
            .Scenarios([])
            .AsParallel()
            .SelectMany(each =>
            {
                var taken = new HashSet<Transition>();
                SpecChecker.Check(each.Spec, each.Scenario, new() { Device = new() { Coverage = taken } });
                return taken;
            })
            .ToHashSet();
        Document.AssertCurrent("docs/concepts/machines.md", "(?s)(?<=<!-- generated -->\n).*", _ =>
            string.Concat(Lifecycles.Standard.All.Select(machine => Section(machine, covered)))
        );
    }

    private static string Section(ILifecycle machine, HashSet<Transition> covered)
    {
        // Loops are written inside their state, because Mermaid draws their labels over each other.
        var arrows = machine.Transitions.GroupBy(
            each => (each.From, each.To),
            each => each.Trigger,
            (ends, triggers) =>
                ends.From == ends.To
                    ? $"    {ends.From}: {ends.From}\n    {ends.From}: {string.Join("<br/>", triggers)}\n"
                    : $"    {ends.From} --> {ends.To}: {string.Join("<br/>", triggers)}\n"
        );
        var missed = machine
            .Transitions.Where(each => !covered.Contains(each))
            .Select(each => $"| {each.From} | {each.Trigger} | {each.To} |\n")
            .ToList();
        var coverage =
            missed.Count == 0
                ? $"The suite takes all {machine.Transitions.Count} transitions.\n"
                : $"The suite takes {machine.Transitions.Count - missed.Count} of the {machine.Transitions.Count} transitions. It does not take:\n\n"
                    + "| from | trigger | to |\n|---|---|---|\n";
        return $"\n## The {machine.Name} machine\n\n```mermaid\nstateDiagram-v2\n    [*] --> {machine.States[0]}\n{string.Concat(arrows)}```\n\n"
            + coverage
            + string.Concat(missed);
    }
}
