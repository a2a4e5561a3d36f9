using System.CommandLine;
using ServiceLaunch.Conformance;
using ServiceLaunch.Reports;

namespace ServiceLaunch.Cli.Commands;

/// <summary>servicelaunch verify: judges saved transcripts.</summary>
internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("FILE")
        {
            Description = "Transcripts, one on each line, plain or gzipped; or folders of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new ToolCommand(
            "verify",
            "Judge saved transcripts of a driver.",
            "verify transcripts.jsonl",
            "verify runs.jsonl.gz --api 28 --junit results.xml"
        )
        {
            paths,
        };
        var (levels, judging) = (command.AddApi(), command.AddJudging(terminal));
        var publisher = new Publisher(command, terminal) { Text = ConformanceReport.Text };
        command.SetAction(parsed =>
            publisher.Publish(
                parsed,
                ConformanceReport.WithJson(Verifier.Verify(parsed.GetValue(paths)!, judging(parsed), levels(parsed)))
            )
        );
        return command;
    }

    /// <summary>Adds the options of the judge, which conform has too.</summary>
    public static Setting<JudgeOptions> AddJudging(this Command command, Terminal terminal)
    {
        var strict = command.AddFlag("--strict", "Fail a driver that does the right thing where Android has a defect.");
        var maxStates = command.AddMaxStates(Relaxation.DefaultMaxStates);
        var allow = new Option<string[]>("--allow")
        {
            Description = "Causes to tolerate, by the ids that a report gives. Repeat it or use commas.",
            HelpName = "ID",
        };
        command.Add(allow);
        return parsed =>
            new(strict(parsed), maxStates(parsed) ?? Relaxation.DefaultMaxStates)
            {
                Allowed = CauseIds(parsed.GetValue(allow) ?? []),
                Cancellation = terminal.CatchInterrupt(),
            };
    }

    private static List<string> CauseIds(string[] lists)
    {
        const StringSplitOptions tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        List<string> ids = [.. lists.SelectMany(list => list.Split(',', tidily)).Distinct()];
        return CauseBook.Objection(ids) is { } objection ? throw new UsageException($"--allow: {objection}") : ids;
    }
}
