using System.CommandLine;
using ServiceLaunch.Checking;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli.Commands;

/// <summary>The command that checks specs in every interleaving.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Spec files or folders. With none, the built-in suite.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var command = new ToolCommand(
            "check",
            "Check specs in every interleaving, on each API level.",
            "check",
            "check specs/launch --api 26-30 --html report.html"
        )
        {
            paths,
        };
        var (selection, strict, maxStates) = (command.AddSelection(), command.AddStrict(), command.AddMaxStates());
        var reductions = command.AddReductions();
        var publisher = new Publisher(command, terminal);
        command.SetAction(parsed =>
        {
            var chosen = selection(parsed);
            using var progress = new ProgressLine(terminal);
            var options = new CheckOptions
            {
                Strict = strict(parsed),
                MaxStates = maxStates(parsed) ?? CheckOptions.DefaultMaxStates,
                Reductions = reductions(parsed),
                OnProgress = progress.Show,
                Cancellation = terminal.CatchInterrupt(),
            };
            var specs = SpecSet.Load(parsed.GetValue(paths) ?? [], chosen.Filter);
            var scenarios = chosen.Of(specs);
            var results = SpecChecker.CheckAll(scenarios, options);
            if (publisher.ShowsExamples(parsed))
                results = SpecTrace.WithPlainestRuns(scenarios, results, options);
            progress.Dispose();
            var errors =
                results.Count == 0 && specs.Errors.Count == 0
                    ? ["--api, --filter and --shard leave no spec to check"]
                    : specs.Errors;
            return publisher.Publish(
                parsed,
                new Report("check", results) { Errors = errors, Warnings = specs.Warnings }
            );
        });
        return command;
    }
}
