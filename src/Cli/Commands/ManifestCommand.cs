using System.CommandLine;
using ServiceLaunch.Projects;
using ServiceLaunch.Reports;

namespace ServiceLaunch.Cli.Commands;

/// <summary>The command <c>manifest</c>.</summary>
internal static class ManifestCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("PATH")
        {
            Description = "A project's folder, an AndroidManifest.xml as text or binary, or an APK.",
        };
        var command = new ToolCommand(
            "manifest",
            "Show how a project, a manifest or an APK is read.",
            "manifest .",
            "manifest app.apk",
            "manifest AndroidManifest.xml --package com.example --set @bool/sync=true"
        )
        {
            file,
        };
        var (options, json) = (command.AddProjectOptions(), command.AddJson());
        var failOnWarnings = command.AddFailOnWarnings();
        command.SetAction(parsed =>
        {
            var project = ProjectReader.Read(parsed.GetRequiredValue(file), options(parsed));
            if (json(parsed))
                terminal.Write(ManifestReport.Json(project));
            else
                terminal.Write(ManifestReport.Text(project, terminal.Width));
            return failOnWarnings(parsed) && project.Warnings.Count > 0 ? 1 : 0;
        });
        return command;
    }
}
