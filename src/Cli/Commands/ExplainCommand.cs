using System.CommandLine;
using ServiceLaunch.Diagnosis;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Output;
using ServiceLaunch.Projects;
using ServiceLaunch.Reports.Explaining;
using ServiceLaunch.Reports.Html;

namespace ServiceLaunch.Cli.Commands;

/// <summary><c>explain</c>: from a pasted crash or log to its cause, a failing run and the fix.</summary>
internal static class ExplainCommand
{
    private const string StandardInput = "stdin";

    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("FILE")
        {
            Description =
                "A stack trace, log or bug report. With none or -, standard input. A folder is taken for --manifest.",
            Arity = new(0, 2),
        };
        var command = new ToolCommand(
            "explain",
            "Find the cause of a crash in a pasted log, reproduce it, and prove a fix.",
            "explain crash.txt",
            "explain bugreport.zip --manifest app --save specs --html runs.html"
        )
        {
            paths,
        };
        var manifest = command.AddText(
            "--manifest",
            "PATH",
            "The app's project folder, manifest or APK, to narrow the histories."
        );
        var (projectOptions, levels) = (command.AddProjectOptions(), command.AddApi());
        var save = command.AddText("--save", "FOLDER", "Write each history and its fix as specs.");
        var html = command.AddText("--html", "FILE", "Draw the runs on one page that works offline.");
        var (json, failOnWarnings) = (command.AddJson(), command.AddFailOnWarnings());
        var verbose = command.AddFlag("--verbose", "Show the run of every history, and other apps' causes in full.");
        command.SetAction(parsed =>
        {
            var (log, project) = Inputs(parsed.GetValue(paths) ?? [], manifest(parsed));
            var options = projectOptions(parsed);
            var explainer = new Explainer(ReadApp(project, options))
            {
                Package = options.Package,
                Levels = levels(parsed),
                Target = options.TargetSdk,
            };
            using var file = log is null ? null : TextFile.Open(log);
            if (html(parsed) is { } page)
                SafeFile.RequireReplaceable(page, HtmlReport.Kind);
            if (log is null && terminal.ReadsKeyboard)
                terminal.Error.WriteLine("Paste the log, then press Enter and Ctrl-D (on Windows, Ctrl-Z and Enter).");
            var explanation = explainer.Explain(file ?? terminal.Input, log ?? StandardInput);
            foreach (var output in Outputs(explanation, save(parsed), html(parsed)))
                explanation = Write(output, explanation);
            if (json(parsed))
                terminal.Write(ExplanationJson.Of(explanation));
            else
                terminal.Write(ExplanationText.Of(explanation, terminal.Width, verbose(parsed)));
            foreach (var error in explanation.Errors)
                terminal.WriteError(error);
            return explanation.ExitCode(failOnWarnings(parsed));
        });
        return command;
    }

    private static (string? Log, string? Project) Inputs(string[] paths, string? manifest)
    {
        var logs = paths.Where(path => !Directory.Exists(path)).ToList();
        List<string> projects = [.. paths.Except(logs), .. manifest is null ? [] : new[] { manifest }];
        if (logs.Count > 1 || projects.Count > 1)
            throw new UsageException("explain takes one log, and at most one project folder or --manifest");
        return (logs.Find(path => path != "-"), projects.FirstOrDefault());
    }

    private static Project? ReadApp(string? project, ManifestOptions options)
    {
        if (project is not null)
            return ProjectReader.Read(project, options);
        return options is { MinSdk: null, Variant: null, Values.Count: 0 }
            ? null
            : throw new UsageException("--min-sdk, --variant and --set need --manifest or a project folder");
    }

    private static IEnumerable<OutputFile> Outputs(Explanation explanation, string? folder, string? page)
    {
        var specs = explanation.Proofs.SelectMany(each => new[] { each.Proof.Faulty, each.Proof.Mended });
        if (folder is not null)
        {
            foreach (var spec in SafeFile.Specs(specs.Select(spec => (Path.Combine(folder, spec.FileName), spec.Text))))
                yield return spec;
        }

        if (page is not null)
            yield return new(page, HtmlReport.Of(ExplanationRuns.Of(explanation)), HtmlReport.Kind);
    }

    /// <summary>A file that cannot be written is one more error, so that the explanation is not lost with it.</summary>
    private static Explanation Write(OutputFile file, Explanation explanation)
    {
        try
        {
            SafeFile.Write(file);
            return explanation with { Notes = [.. explanation.Notes, $"Wrote {file.Path}."] };
        }
        catch (InputException error)
        {
            return explanation with { Errors = [.. explanation.Errors, error.Message] };
        }
    }
}
