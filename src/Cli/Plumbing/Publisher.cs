using System.CommandLine;
using ServiceLaunch.Input;
using ServiceLaunch.Output;
using ServiceLaunch.Reports;
using ServiceLaunch.Reports.Html;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli;

/// <summary>Adds the options that say where a command's report goes, and sends it there.</summary>
internal sealed class Publisher
{
    private readonly ToolCommand command;
    private readonly Terminal terminal;
    private readonly List<Format> formats = [];
    private readonly Setting<string?> html;
    private readonly Setting<bool> failOnWarnings;

    public Publisher(ToolCommand command, Terminal terminal)
    {
        (this.command, this.terminal) = (command, terminal);
        command.Publisher = this;
        html = AddFormat("--html", "Write the report as one page that works offline.", HtmlReport.Kind, HtmlReport.Of);
        AddFormat("--junit", "Write the report as JUnit XML.", JUnitReport.Kind, JUnitReport.Of, isVerdict: true);
        Json = command.AddJson();
        Verbose = command.AddFlag("--verbose", "List every result, and show the run of every finding.");
        failOnWarnings = command.AddFailOnWarnings();
    }

    public Setting<bool> Json { get; }

    public Setting<bool> Verbose { get; }

    /// <summary>Lays out the report for the console, given the width and whether to be verbose.</summary>
    public Func<Report, int, bool, Page> Text { get; init; } = TextReport.Of;

    /// <summary>
    /// Adds an option that names a file for the report. A run that failed to start leaves an old file alone, unless
    /// <paramref name="isVerdict"/>: a build server would take the old one for a pass.
    /// </summary>
    public Setting<string?> AddFormat(
        string option,
        string description,
        FileKind kind,
        Func<Report, string> write,
        bool isVerdict = false
    )
    {
        formats.Add(new(option, command.AddText(option, "FILE", description), kind, write, isVerdict));
        return formats[^1].Path;
    }

    /// <summary>Whether anyone will see the run of a result that passed.</summary>
    public bool ShowsExamples(ParseResult parsed) => html(parsed) is not null;

    /// <summary>Before the run: refuses a report in the place of something else.</summary>
    public void RejectBadPaths(ParseResult parsed)
    {
        var options = new Dictionary<string, string>();
        foreach (var (format, path) in Chosen(parsed))
        {
            if (SpecSet.IsSpec(path))
                throw new UsageException(
                    $"{format.Option} takes the file to write, and {Suggestion.Quote(path)} is the name of a spec"
                );
            SafeFile.RequireReplaceable(path, format.Kind);
            if (path != "/dev/null" && !options.TryAdd(Path.GetFullPath(path), format.Option))
                throw new UsageException($"{options[Path.GetFullPath(path)]} and {format.Option} name the same file");
        }
    }

    /// <summary>Writes the specs that the command made too, under names that no other file has.</summary>
    public int Publish(ParseResult parsed, Report report, IEnumerable<(string Path, string Text)> specs) =>
        Publish(
            parsed,
            report,
            [
                .. SafeFile.Specs(specs.Where(file => SpecSet.IsSpec(file.Path))),
                .. specs
                    .Where(file => !SpecSet.IsSpec(file.Path))
                    .Select(file => new OutputFile(
                        file.Path,
                        file.Text,
                        FileKind.Marked("a file of this kind", file.Text.Split('\n')[0])
                    )),
            ]
        );

    /// <summary>
    /// Writes the command's own <paramref name="files"/> too, and returns the exit code. A file that cannot be written
    /// is one more error, so that the results are not lost with it. A run with an error replaces none of these files.
    /// </summary>
    public int Publish(ParseResult parsed, Report report, IEnumerable<OutputFile>? files = null)
    {
        var (hadErrors, hasStarted) = (report.Errors.Count > 0, report.Results.Count > 0 || report.Errors.Count == 0);
        report = report with { FailsOnWarnings = failOnWarnings(parsed) };
        foreach (var file in files ?? [])
        {
            if (hadErrors && file.Kind != FileKind.Spec)
                report = report with { Notes = [.. report.Notes, $"Did not write {file.Path}: the run had errors."] };
            else if (TrySave(file, ref report))
                report = report with { Notes = [.. report.Notes, $"Wrote {file.Path}."] };
        }

        // The verdict comes last, so that it has the errors of writing the others.
        foreach (var (format, path) in Chosen(parsed).OrderBy(each => each.Format.IsVerdict))
        {
            if (hasStarted || format.IsVerdict || !File.Exists(path))
                TrySave(new(path, format.Write(report), format.Kind), ref report);
        }

        if (Json(parsed))
            terminal.Write(JsonReport.Of(report));
        else if (hasStarted)
            terminal.Write(Text(report, terminal.Width, Verbose(parsed)));
        foreach (var error in report.Errors)
            terminal.WriteError(error);
        return report.ExitCode;
    }

    private static bool TrySave(OutputFile file, ref Report report)
    {
        try
        {
            SafeFile.Write(file);
            return true;
        }
        catch (InputException e)
        {
            report = report with { Errors = [.. report.Errors, e.Message] };
            return false;
        }
    }

    private IEnumerable<(Format Format, string Path)> Chosen(ParseResult parsed) =>
        formats.Where(format => format.Path(parsed) is not null).Select(format => (format, format.Path(parsed)!));

    private sealed record Format(
        string Option,
        Setting<string?> Path,
        FileKind Kind,
        Func<Report, string> Write,
        bool IsVerdict
    );
}
