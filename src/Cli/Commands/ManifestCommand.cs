using System.CommandLine;
using ServiceLaunch.Manifests;
using ServiceLaunch.Reports;

namespace ServiceLaunch.Cli.Commands;

internal static class ManifestCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "An AndroidManifest.xml, as text or binary, or an APK.",
        };
        var command = new ToolCommand(
            "manifest",
            "Show how a manifest or APK is read.",
            "manifest app.apk",
            "manifest AndroidManifest.xml --package com.example --set @bool/sync=true"
        )
        {
            file,
        };
        var (options, json) = (command.AddManifestOptions(), command.AddJson());
        command.SetAction(parsed =>
        {
            var manifest = ManifestReader.Read(parsed.GetRequiredValue(file), options(parsed));
            if (json(parsed))
                terminal.Write(ManifestReport.Json(manifest));
            else
                terminal.Write(ManifestReport.Text(manifest, terminal.Width));
        });
        return command;
    }
}
