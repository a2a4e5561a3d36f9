using System.CommandLine;
using ServiceLaunch.Conformance;

namespace ServiceLaunch.Cli.Commands;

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
        var (levels, judging) = (command.AddApi(), command.AddJudging());
        var publisher = new Publisher(command, terminal);
        command.SetAction(parsed =>
            publisher.Publish(parsed, Verifier.Verify(parsed.GetValue(paths)!, judging(parsed), levels(parsed)))
        );
        return command;
    }

    /// <summary>Adds the options of the judge, which conform has too.</summary>
    public static Setting<JudgeOptions> AddJudging(this Command command)
    {
        var strict = command.AddFlag("--strict", "Fail a driver that does the right thing where Android has a defect.");
        var maxStates = command.AddMaxStates(Relaxation.DefaultMaxStates);
        return parsed => new(strict(parsed), maxStates(parsed) ?? Relaxation.DefaultMaxStates);
    }
}
