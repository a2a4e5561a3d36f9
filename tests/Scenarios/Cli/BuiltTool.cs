using System.Diagnostics;
using ServiceLaunch.Cli;

namespace ServiceLaunch.Tests.Cli;

/// <summary>
/// Points the command tests at a built program, such as the native tool, if SERVICELAUNCH_UNDER_TEST names one.
/// </summary>
internal static class BuiltTool
{
    private static readonly string? Program = Environment.GetEnvironmentVariable("SERVICELAUNCH_UNDER_TEST");

    /// <summary>
    /// As <see cref="Tool.Run"/>. A test that poses as a screen, presses Ctrl-C or breaks the output stays in this
    /// process.
    /// </summary>
    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        var isPlain =
            terminal == new Terminal(terminal.Input, terminal.Output, terminal.Error)
            && terminal.Output.GetType() == typeof(MemoryStream);
        if (Program is not { Length: > 0 } || !isPlain)
            return Tool.Run(args, terminal);
        var start = new ProcessStartInfo(Program, args)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.BaseStream.CopyToAsync(terminal.Output);
        var error = process.StandardError.ReadToEndAsync();
        using (var input = process.StandardInput.BaseStream)
            terminal.Input.CopyTo(input);
        process.WaitForExit();
        output.Wait();
        terminal.Error.Write(error.Result);
        return process.ExitCode;
    }
}
