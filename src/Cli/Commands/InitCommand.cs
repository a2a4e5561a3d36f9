using System.CommandLine;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using ServiceLaunch.Output;
using ServiceLaunch.Reports;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Cli.Commands;

/// <summary>servicelaunch init: writes a starter spec, or a driver project from a kit.</summary>
internal static class InitCommand
{
    private const string DefaultSpec = "spec.yaml";
    private const string DefaultFolder = "driver";

    /// <summary>For each kit, what builds and runs it.</summary>
    private static readonly Dictionary<string, string[]> KitCommands = new(StringComparer.OrdinalIgnoreCase)
    {
        ["java"] = ["javac -d out -sourcepath src src/Main.java", "servicelaunch conform -- java -cp out Main"],
        ["python"] = ["servicelaunch conform -- python3 driver.py"],
    };

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("FILE")
        {
            Description =
                $"The spec to write, by default {DefaultSpec}; with --driver, the folder, by default {DefaultFolder}.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var manifest = new Option<string>("--manifest")
        {
            Description = "A manifest or APK whose services the spec is about.",
            HelpName = "FILE",
        };
        var command = new ToolCommand(
            "init",
            "Write a starter spec, or a driver for conform.",
            "init",
            "init sync.yaml --manifest AndroidManifest.xml --package com.example",
            "init --driver java"
        )
        {
            file,
            manifest,
        };
        var readOptions = command.AddManifestOptions();
        var driver = command.AddText("--driver", "LANGUAGE", "Write a driver project that passes: java or python.");
        command.SetAction(parsed =>
        {
            var (path, source, options) = (parsed.GetValue(file), parsed.GetValue(manifest), readOptions(parsed));
            if (source is null && options is not { Package: null, TargetSdk: null, Values.Count: 0 })
                throw new UsageException("--package, --target-sdk and --set need --manifest");
            if (driver(parsed) is not { } language)
                terminal.Write(WriteSpec(path ?? DefaultSpec, source, options));
            else if (source is null)
                terminal.Write(WriteDriver(path ?? DefaultFolder, language));
            else
                throw new UsageException("give --manifest or --driver, not both");
        });
        return command;
    }

    private static string WriteSpec(string path, string? manifest, ManifestOptions options)
    {
        RequireNew(path);
        if (!SpecSet.IsSpec(path))
            throw new UsageException(
                $"the name of a spec ends with .yaml or .yml, and {Suggestion.Quote(path)} does not"
            );
        SafeFile.Write(
            new(path, manifest is null ? StarterSpec.Plain : StarterSpec.For(manifest, options, path), FileKind.Spec)
        );
        return $"Wrote {SafeText.Of(path)}. Give it to 'servicelaunch check' to run it.\n";
    }

    private static string WriteDriver(string folder, string language)
    {
        if (!KitCommands.TryGetValue(language, out var commands))
            throw new UsageException($"--driver: {Suggestion.Unknown("language", language, KitCommands.Keys)}");
        if (File.Exists(folder) || SpecSet.IsSpec(folder))
            throw new InputException(new(folder), "a driver is a folder of files, and this names a file");
        var files = KitFiles(language, folder).ToList();
        files.ForEach(each => RequireNew(each.Path));
        files.ForEach(SafeFile.Write);
        return $"Wrote a driver to {SafeText.Of(folder)}; its README.md says where your code goes. In that folder, run:\n"
            + string.Concat(commands.Select(line => $"  {line}\n"));
    }

    private static IEnumerable<OutputFile> KitFiles(string language, string folder)
    {
        var (assembly, prefix) = (typeof(InitCommand).Assembly, $"kits/{language}/");
        foreach (var resource in assembly.GetManifestResourceNames())
        {
            var name = resource.Replace('\\', '/');
            if (!name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
                continue;
            using var text = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            yield return new(Path.Combine(folder, name[prefix.Length..]), text.ReadToEnd(), FileKind.Spec);
        }
    }

    private static void RequireNew(string path)
    {
        if (Path.Exists(path))
            throw new InputException(new(path), "this exists already, and init never overwrites; give another name");
    }
}
