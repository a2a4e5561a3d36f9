using System.CommandLine;
using ServiceLaunch.Cli.Commands;
using ServiceLaunch.Input;

namespace ServiceLaunch.Cli;

/// <summary>The command line: which commands there are, and what becomes of bad input.</summary>
internal static class Tool
{
    public const int BadInput = 2;

    private static IEnumerable<Command> Commands(Terminal terminal) =>
    [
        CheckCommand.Create(terminal),
        ManifestCommand.Create(terminal),
        ServeCommand.Create(terminal),
    ];

    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        var root = new RootCommand("An executable specification of how Android starts, binds, stops and restarts services.");
        foreach (var command in Commands(terminal)) root.Add(command);

        // An argument such as @bool/x is a resource, not a file of more arguments.
        var parsed = root.Parse(args.Count == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0) throw new UsageException(parsed.Errors[0].Message);
            using var help = new StringWriter();
            var code = parsed.Invoke(new InvocationConfiguration { Output = help, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Write(help.ToString());
            return code;
        }
        catch (Exception e) when (e is InputException or UsageException or IOException)
        {
            terminal.Complain(e.Message);
            return BadInput;
        }
    }
}

/// <summary>Arguments that make no sense, alone or together.</summary>
internal sealed class UsageException(string message) : Exception(message);
