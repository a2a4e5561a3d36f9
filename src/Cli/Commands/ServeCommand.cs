using System.CommandLine;
using ServiceLaunch.Serving;

namespace ServiceLaunch.Cli.Commands;

/// <summary>The command that makes the model a driver.</summary>
internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "serve",
            "Be a driver: answer one JSON request a line, from standard input.",
            "serve < requests.jsonl"
        );
        command.SetAction(_ =>
            new Server().Serve(new EndableStream(terminal.Input, terminal.IsOutputBroken), terminal.Output)
        );
        return command;
    }
}
