using System.CommandLine;
using ServiceLaunch.Checking;
using ServiceLaunch.Input;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli.Commands;

/// <summary>The command that shows one run of a spec.</summary>
internal static class TraceCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("SPEC")
        {
            Description = "A spec file, or the path of a spec in the built-in suite.",
        };
        var command = new ToolCommand(
            "trace",
            "Show one run of a spec as a call chain or a sequence diagram.",
            "trace specs/defects/lost-start.yaml",
            "trace specs/defects/lost-start.yaml --format mermaid",
            "trace my-service.yaml --compare --api 25,34"
        )
        {
            path,
        };
        var (levels, filter, maxStates) = (command.AddApi(), command.AddFilter(), command.AddMaxStates());
        var format = command.AddText(
            "--format",
            "text|mermaid",
            "A call chain in lanes, or a sequence diagram. Default: text."
        );
        var findingId = command.AddText("--finding", "ID", "Show the run that finds this defect or breaks this rule.");
        var fromBoot = command.AddFlag("--from-boot", "Show the boot and the launch of the first app too.");
        var compare = command.AddFlag("--compare", "Show the levels side by side, and mark where they part.");
        command.SetAction(parsed =>
        {
            var isDiagram = (format(parsed) ?? "text") switch
            {
                "text" => false,
                "mermaid" => true,
                var other => throw new UsageException(Suggestion.Unknown("format", other, ["text", "mermaid"])),
            };
            if (compare(parsed) && (isDiagram || fromBoot(parsed) || findingId(parsed) is not null))
                throw new UsageException("--compare does not go with --format mermaid, --finding or --from-boot");
            var scenarios = new Selection(levels(parsed), filter(parsed), Shard.Whole).Of(
                Load(parsed.GetRequiredValue(path))
            );
            if (scenarios.Count == 0)
                throw new UsageException("--api and --filter leave no spec to trace");
            var options = new CheckOptions
            {
                MaxStates = maxStates(parsed) ?? CheckOptions.DefaultMaxStates,
                RequiresEvidence = false,
                Cancellation = terminal.CatchInterrupt(),
            };
            var report = new Report(
                "trace",
                SpecTrace.WithPlainestRuns(scenarios, SpecChecker.CheckAll(scenarios, options), options)
            );
            var trace = SpecTrace.Choose(
                scenarios.Select(each => each.Scenario).Zip(report.Results),
                findingId(parsed)
            );
            if (compare(parsed))
                Compare(terminal, report);
            else if (trace is null)
                ExplainNoRun(terminal, report, findingId(parsed));
            else if (isDiagram)
                terminal.Write(trace.Diagram(fromBoot(parsed)));
            else
                terminal.Write(trace.Chain(terminal.Width, fromBoot(parsed)));
            return report.ExitCode;
        });
        return command;
    }

    private static SpecSet Load(string path)
    {
        var file = FileSearch.Normalise(path);
        return new((Path.Exists(file) ? null : SpecSet.BuiltIn(path)) ?? SpecReader.ReadFile(file), []);
    }

    private static void Compare(Terminal terminal, Report report)
    {
        foreach (var (index, spec) in report.Results.GroupBy(ResultGroups.Identity).Index())
        {
            if (index > 0)
                terminal.Write("\n");
            terminal.Write(Comparison.Of([.. spec], terminal.Width));
        }
    }

    private static void ExplainNoRun(Terminal terminal, Report report, string? id)
    {
        if (id is not null && report.Count(Verdict.Inconclusive) == 0)
            throw new UsageException(
                Suggestion.Unknown(
                    "finding",
                    id,
                    report.Results.SelectMany(result => result.Findings).Select(finding => finding.Id)
                )
            );
        var reason = report.Results.Select(result => result.Note).FirstOrDefault(note => note is not null);
        terminal.WriteError($"there is no run to show: {reason ?? "none comes to an end"}");
    }
}
