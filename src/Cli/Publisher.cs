using System.CommandLine;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;

namespace ServiceLaunch.Cli;

/// <summary>Adds the options that say where a command's report goes, and sends it there.</summary>
internal sealed class Publisher(Command command, Terminal terminal)
{
    public Setting<bool> Json { get; } = command.AddJson();

    public Setting<bool> Verbose { get; } = command.AddFlag("--verbose", "List every result, and show the run of every finding.");

    /// <summary>Returns the exit code.</summary>
    public int Publish(ParseResult parsed, Report report)
    {
        if (Json(parsed)) terminal.Write(JsonReport.Of(report));
        else if (report.Results.Count > 0 || report.Errors.Count == 0) terminal.Write(TextReport.Of(report, terminal.Width, Verbose(parsed)));
        foreach (var error in report.Errors) terminal.Complain(error);
        return report.ExitCode;
    }
}
