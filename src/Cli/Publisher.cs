using System.CommandLine;
using ServiceLaunch.Reports;
using ServiceLaunch.Reports.Html;
using ServiceLaunch.Results;

namespace ServiceLaunch.Cli;

/// <summary>Adds the options that say where a command's report goes, and sends it there.</summary>
internal sealed class Publisher(Command command, Terminal terminal)
{
    private readonly Setting<string?> html = command.AddText(
        "--html",
        "FILE",
        "Write the report as one page that works offline."
    );
    private readonly Setting<string?> junit = command.AddText("--junit", "FILE", "Write the report as JUnit XML.");

    public Setting<bool> Json { get; } = command.AddJson();

    public Setting<bool> Verbose { get; } =
        command.AddFlag("--verbose", "List every result, and show the run of every finding.");

    /// <summary>Whether anyone will see the run of a result that passed.</summary>
    public bool ShowsExamples(ParseResult parsed) => html(parsed) is not null;

    /// <summary>
    /// Writes the command's own <paramref name="files"/> too, and returns the exit code. A file that cannot be written
    /// is one more error, so that the results are not lost with it.
    /// </summary>
    public int Publish(ParseResult parsed, Report report, IEnumerable<(string Path, string Text)>? files = null)
    {
        foreach (var (path, text) in files ?? [])
            report = Save(path, text) is { } failure
                ? report with
                {
                    Errors = [.. report.Errors, failure],
                }
                : report with
                {
                    Notes = [.. report.Notes, $"Wrote {path}."],
                };
        string?[] failures =
        [
            html(parsed) is { } page ? Save(page, HtmlReport.Of(report)) : null,
            junit(parsed) is { } xml ? Save(xml, JUnitReport.Of(report)) : null,
        ];
        report = report with { Errors = [.. report.Errors, .. failures.OfType<string>()] };
        if (Json(parsed))
            terminal.Write(JsonReport.Of(report));
        else if (report.Results.Count > 0 || report.Errors.Count == 0)
            terminal.Write(TextReport.Of(report, terminal.Width, Verbose(parsed)));
        foreach (var error in report.Errors)
            terminal.WriteError(error);
        return report.ExitCode;
    }

    private static string? Save(string path, string text)
    {
        try
        {
            if (Directory.Exists(path))
                return $"{path}: this is a folder, where a file is needed";
            if (Path.GetDirectoryName(path) is { Length: > 0 } folder)
                Directory.CreateDirectory(folder);
            File.WriteAllText(path, text);
            return null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return $"{path}: cannot be written: {e.Message}";
        }
    }
}
