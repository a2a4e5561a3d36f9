using System.CommandLine;
using System.Text;
using ServiceLaunch.Input;
using ServiceLaunch.Reports;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "The spec to write. It must not exist yet.",
            DefaultValueFactory = _ => "spec.yaml",
        };
        var manifest = new Option<string>("--manifest")
        {
            Description = "A manifest or APK whose services the spec is about.",
            HelpName = "FILE",
        };
        var command = new ToolCommand(
            "init",
            "Write a starter spec.",
            "init",
            "init sync.yaml --manifest AndroidManifest.xml --package com.example"
        )
        {
            file,
            manifest,
        };
        var readOptions = command.AddManifestOptions();
        command.SetAction(parsed =>
        {
            var (path, source, options) = (
                parsed.GetRequiredValue(file),
                parsed.GetValue(manifest),
                readOptions(parsed)
            );
            if (Path.Exists(path))
                throw new InputException(
                    new(path),
                    "this exists already, and init never overwrites; give another name"
                );
            if (!SpecSet.IsSpec(path))
                throw new UsageException(
                    $"the name of a spec ends with .yaml or .yml, and {Suggestion.Quote(path)} does not"
                );
            if (source is null && options is not { Package: null, TargetSdk: null, Values.Count: 0 })
                throw new UsageException("--package, --target-sdk and --set need --manifest");
            WriteNew(path, source is null ? StarterSpec.Plain : StarterSpec.For(source, options, path));
            terminal.Write($"Wrote {SafeText.Of(path)}. Give it to 'servicelaunch check' to run it.\n");
        });
        return command;
    }

    private static void WriteNew(string path, string text)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var stream = new FileStream(path, FileMode.CreateNew);
            stream.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new(path), $"cannot be written: {e.Message}");
        }
    }
}
