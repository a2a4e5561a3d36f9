using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Text.Json.Nodes;
using ServiceLaunch.Cli.Commands;
using ServiceLaunch.Input;
using ServiceLaunch.Results;

namespace ServiceLaunch.Cli;

/// <summary>The command line: how arguments are parsed, and what becomes of bad input.</summary>
internal static class Tool
{
    public const int BadInput = 2;
    private const int Inconclusive = 3;

    /// <summary>An argument such as @bool/x is a resource, not a file of more arguments.</summary>
    public static ParserConfiguration Parsing => new() { ResponseFileTokenReplacer = null };

    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        var root = new RootCommand(
            "An executable specification of how Android starts, binds, stops and restarts services."
        );
        foreach (var command in CommandList.All(terminal))
            root.Add(command);
        var parsed = root.Parse(args.Count == 0 ? ["--help"] : args, Parsing);
        InputFiles.BeginRun();
        try
        {
            return InvokeOrRefuse(parsed, terminal);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A closed stream is told as access denied, with the true cause inside.
            terminal.WriteError(e.GetBaseException().Message);
            return BadInput;
        }
        catch (Exception e) when (e.GetBaseException() is OutOfMemoryException)
        {
            terminal.WriteError("there is not enough memory to finish; give less input at a time, or use --shard");
            return Inconclusive;
        }
    }

    private static int InvokeOrRefuse(ParseResult parsed, Terminal terminal)
    {
        try
        {
            return Invoke(parsed, terminal);
        }
        catch (Exception e) when (e is InputException or UsageException)
        {
            terminal.WriteError(e.Message);
            if (parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).Any(IsJsonOption))
                terminal.Write(
                    new JsonObject { ["errors"] = new JsonArray(e.Message), ["warnings"] = new JsonArray() }
                );
            return BadInput;
        }

        static bool IsJsonOption(Token token) => token.Value == "--json";
    }

    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        var publisher = (command as ToolCommand)?.Publisher;
        if (parsed.Action is not HelpAction)
        {
            RejectBadUsage(parsed);
            publisher?.RejectBadPaths(parsed);
        }

        using var help = new StringWriter();
        try
        {
            var code = parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = help,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
            terminal.Write(
                parsed.Action is HelpAction ? $"{help.ToString().TrimEnd()}\n\n{Examples(command)}" : help.ToString()
            );
            return code;
        }
        catch (InputException e) when (publisher is not null)
        {
            return publisher.Publish(parsed, new Report(command.Name, []) { Errors = [e.Message] });
        }
    }

    private static void RejectBadUsage(ParseResult parsed)
    {
        // The parser takes a misspelt option for a file name. After "--" it is one.
        var command = parsed.CommandResult.Command;
        var early = parsed
            .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument)
            .Select(token => token.Value);
        var positional = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value);
        if (
            early.Intersect(positional.Concat(parsed.UnmatchedTokens)).FirstOrDefault(word => word is ['-', _, ..])
                is { } option
            && command is not RootCommand
        )
            throw new UsageException(
                Suggestion.Unknown("option", option, command.Options.Select(each => each.Name).Append("--help"))
            );
        if (command is RootCommand && parsed.UnmatchedTokens is [var word, ..])
            throw new UsageException(
                Suggestion.Unknown("command", word, command.Subcommands.Select(each => each.Name))
            );
        if (parsed.Errors is [var first, ..])
            throw new UsageException($"{first.Message} See --help.");
    }

    /// <summary>All the examples of a command, or the first of each.</summary>
    private static string Examples(Command command)
    {
        var examples = command is ToolCommand one
            ? one.Examples
            : command.Subcommands.OfType<ToolCommand>().SelectMany(each => each.Examples.Take(1));
        return "Examples:\n" + string.Concat(examples.Select(example => $"  servicelaunch {example}\n"));
    }
}
