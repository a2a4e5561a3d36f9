using System.CommandLine;
using ServiceLaunch.Input;
using ServiceLaunch.Reports;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli.Commands;

/// <summary>The command that lists and explains the rules and defects.</summary>
internal static class RulesCommand
{
    public static Command Create(Terminal terminal)
    {
        var id = new Argument<string?>("ID")
        {
            Description = "A rule or defect to explain.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new ToolCommand(
            "rules",
            "List the rules and the platform defects, or explain one.",
            "rules",
            "rules lost-start"
        )
        {
            id,
        };
        command.SetAction(parsed =>
            terminal.Write(
                parsed.GetValue(id) is not { } wanted
                    ? RuleBook.List(terminal.Width)
                    : RuleBook.Explain(wanted, SpecSet.Load([]), terminal.Width)
                        ?? throw new UsageException(Suggestion.Unknown("rule or defect", wanted, RuleBook.Ids))
            )
        );
        return command;
    }
}
