using System.CommandLine;
using ServiceLaunch.Baselines;
using ServiceLaunch.Exploration;
using ServiceLaunch.Input;
using ServiceLaunch.Inspection;
using ServiceLaunch.Manifests;
using ServiceLaunch.Output;
using ServiceLaunch.Projects;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;

namespace ServiceLaunch.Cli.Commands;

/// <summary>The command <c>explore</c>, for a real app or for a spec.</summary>
internal sealed class ExploreCommand
{
    private readonly Argument<string> path = new("PATH")
    {
        Description = "A project's folder, an AndroidManifest.xml, an APK, or a spec, which needs no steps.",
    };

    private readonly ToolCommand command = new(
        "explore",
        "Search what callers, the user and the kernel can do to an app's services.",
        "explore . --baseline servicelaunch-baseline.json --sarif explore.sarif",
        "explore AndroidManifest.xml --package com.example --save findings",
        "explore app.yaml --random --seed 7 --shard 1/4"
    );

    private readonly Terminal terminal;
    private readonly Setting<IReadOnlyList<int>> levels;
    private readonly Setting<ManifestOptions> manifestOptions;
    private readonly Setting<ExploreOptions> searchOptions;
    private readonly Setting<string?> codeSpec;
    private readonly Setting<string?> baseline;
    private readonly Setting<string?> writeBaseline;
    private readonly Setting<string?> save;
    private readonly Publisher publisher;
    private Project? project;
    private bool isVerbose;

    private ExploreCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(path);
        (levels, manifestOptions) = (command.AddApi(), command.AddProjectOptions());
        codeSpec = command.AddText(
            "--spec",
            "FILE",
            "What the app's code does. Default: servicelaunch.yaml beside its manifest."
        );
        baseline = command.AddText("--baseline", "FILE", "Let the findings that this file lists fail nothing.");
        writeBaseline = command.AddText(
            "--write-baseline",
            "FILE",
            "Accept all present findings, and list them in this file."
        );
        searchOptions = command.AddExploreOptions(terminal);
        save = command.AddText("--save", "DIR", "Write a spec that reproduces each finding.");
        publisher = new(command, terminal) { Text = Text };
        publisher.AddFormat(
            "--sarif",
            "Write the findings as SARIF 2.1.0, for code scanning.",
            SarifReport.Kind,
            report => SarifReport.Of(report, isVerbose)
        );
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new ExploreCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        isVerbose = publisher.Verbose(parsed);
        var options = WithBaseline(parsed, searchOptions(parsed));
        var report = Explore(parsed, options);
        if (baseline(parsed) is { } used)
            report = report with { Notes = [.. report.Notes, .. BaselineUse.NotesOn(options.Baseline, used, report)] };

        List<OutputFile> files = save(parsed) is { } folder ? Reproduction.Files(report, folder) : [];
        if (writeBaseline(parsed) is not { } target)
            return publisher.Publish(parsed, report, files);
        if (report.ExitCode == 0)
            files.Add(new(target, BaselineUse.Of(report, withDefects: options.Strict).ToString(), Baseline.Kind));
        else
            report = report with { Notes = [.. report.Notes, $"Did not write {target}: the run was inconclusive."] };
        return publisher.Publish(parsed, report, files);
    }

    private ExploreOptions WithBaseline(ParseResult parsed, ExploreOptions options)
    {
        if (writeBaseline(parsed) is not { } target)
            return baseline(parsed) is { } source ? options with { Baseline = Baseline.Read(source) } : options;
        if (baseline(parsed) is not null || parsed.GetResult("--shard") is not null)
            throw new UsageException(
                "--write-baseline lists all findings anew, so it goes with neither --baseline nor --shard"
            );
        SafeFile.RequireReplaceable(target, Baseline.Kind);
        return options with { Baseline = Baseline.All };
    }

    private Report Explore(ParseResult parsed, ExploreOptions options)
    {
        using var progress = new ProgressLine(terminal);
        var given = parsed.GetRequiredValue(path);
        options = options with { OnProgress = progress.Show };
        return ProjectReader.Takes(given) ? ExploreApp(parsed, given, options) : ExploreSpec(parsed, given, options);
    }

    private Report ExploreApp(ParseResult parsed, string given, ExploreOptions options)
    {
        project = ProjectReader.Read(given, manifestOptions(parsed));
        var inspector = new Inspector(new(project, codeSpec(parsed)), options)
        {
            FailsOnExports = ProjectReader.IsProject(given),
        };
        return inspector.Inspect(levels(parsed)) with { ExtraJson = new() { ["app"] = ManifestReport.Json(project) } };
    }

    private Report ExploreSpec(ParseResult parsed, string given, ExploreOptions options)
    {
        var target = ExplorationTarget.Read(given);
        string[] forApps = ["--package", "--target-sdk", "--set", "--min-sdk", "--variant", "--spec"];
        if (
            Array.Find(forApps, option => parsed.GetResult(option) is { } result && result.Tokens.Count > 0) is
            { } unused
        )
            throw new UsageException(
                $"{unused} is for a folder, a manifest or an APK; a spec has the keys 'package', 'targetSdk' and 'set'"
            );
        var report = new Explorer(target, options).Explore(levels(parsed));
        return report.Results.Count > 0
            ? report
            : throw new InputException(target.Location, "--api names none of this spec's levels");
    }

    private Page Text(Report report, int width, bool verbose)
    {
        if (project is not null && report.Results.Count > 0)
            return new AppReport(project, report, verbose).Text(width);
        var accepted = AppFinding.AllOf(report).Count(each => each.Assessment.IsInBaseline);
        if (verbose || accepted == 0)
            return TextReport.Of(report, width, verbose);
        var results = report.Results.Select(result =>
            result with
            {
                Findings = [.. result.Findings.Where(each => !each.Assessment!.IsInBaseline)],
            }
        );
        return TextReport.Of(
            report with
            {
                Results = [.. results],
                Notes = [$"In the baseline: {SafeText.Count(accepted, "finding")}.", .. report.Notes],
            },
            width,
            verbose
        );
    }
}
