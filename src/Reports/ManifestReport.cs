using System.Text.Json.Nodes;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Reports;

/// <summary>How an app was read: each value with where it came from, and all that had to be assumed.</summary>
internal static class ManifestReport
{
    private const int MostVariants = 8;

    public static JsonObject Json(Project project)
    {
        var manifest = project.Manifest;
        var json = RequestWriter.App(manifest.App with { Permissions = Permissions(manifest) }, spellOut: true);
        json["unresolved"] = RequestWriter.Strings(manifest.Unresolved.Select(each => each.Reference));
        json["minSdk"] = manifest.MinSdk;
        json["receivers"] = new JsonArray([.. manifest.Receivers.Select(Json)]);
        json["queries"] = new JsonObject
        {
            ["packages"] = RequestWriter.Strings(manifest.Queries.Packages),
            ["actions"] = RequestWriter.Strings(manifest.Queries.Actions),
        };
        json["origins"] = new JsonObject(
            manifest.Origins.Select(each => KeyValuePair.Create(each.Key, (JsonNode?)Json(each.Value)))
        );
        json["manifests"] = RequestWriter.Strings(
            project.MergedManifest is { } merged ? [merged] : project.ManifestFiles
        );
        json["variants"] = RequestWriter.Strings(project.Variants);
        json["otherApps"] = RequestWriter.Strings(project.OtherApps);
        json["notes"] = RequestWriter.Strings(manifest.Notes);
        json["warnings"] = JsonReport.Of(project.Warnings);
        return json;
    }

    public static Page Text(Project project, int width)
    {
        var (page, manifest) = (new Page(width), project.Manifest);
        page.Paragraph(0, new(manifest.Package.Text, Tone.Strong));
        WriteOrigins(page, project);
        Field(page, "shared user", manifest.SharedUserId);
        Field(page, "permissions", string.Join(", ", Permissions(manifest)));
        Field(page, "queries", string.Join(", ", manifest.Queries.Packages.Concat(manifest.Queries.Actions)));
        Field(page, "receivers", string.Join(", ", manifest.Receivers.Select(Describe)));
        Field(page, "services", $"{manifest.Services.Count}");
        foreach (var service in manifest.Services)
            WriteService(page, service, manifest);

        page.Gap();
        foreach (var each in manifest.Unresolved)
        {
            page.Hanging(
                [new("unresolved ", Tone.Warning)],
                $"{each.Location}: {each.Reference} is taken as {each.Taken}; change that with {each.HowToSet}"
            );
        }

        foreach (var note in manifest.Notes)
            page.Hanging([new("note ", Tone.Faint)], note);
        WarningList.Write(page, project.Warnings, verbose: true);
        return page;
    }

    /// <summary>A maximum of 0 is meant as none. A note says where Android takes it otherwise.</summary>
    private static List<string> Permissions(Manifest manifest) =>
        [
            .. manifest
                .Permissions.Where(used => used.MaxSdk == 0 || used.IsHeldAt(manifest.UsualApi))
                .Select(used => used.Name)
                .Distinct(),
        ];

    private static JsonNode Json(DeclaredReceiver receiver) =>
        new JsonObject
        {
            ["name"] = receiver.ClassName,
            ["process"] = receiver.Process.Text,
            ["enabled"] = receiver.Enabled,
            ["actions"] = RequestWriter.Strings(receiver.Actions),
        };

    private static JsonObject Json(Origin origin) =>
        new JsonObject { ["value"] = origin.Value, ["source"] = origin.Source };

    private static string Describe(DeclaredReceiver receiver) =>
        ((Name)receiver.ClassName).SimpleName + (receiver.HearsBoot ? " (boot)" : "");

    private static void WriteOrigins(Page page, Project project)
    {
        Field(page, "read from", project.MergedManifest ?? string.Join(", ", project.ManifestFiles));
        if (project.Variants.Count > 0)
        {
            var others = string.Join(", ", project.Variants.Skip(1).Take(MostVariants));
            Field(
                page,
                "variant",
                $"{project.Variants[0]} (--variant takes {others}{(project.Variants.Count > MostVariants + 1 ? " and more" : "")})"
            );
        }

        Field(page, "other apps", string.Join(", ", project.OtherApps));
        foreach (var (name, origin) in project.Manifest.Origins)
        {
            var (label, unknown) = name switch
            {
                "minSdk" => ("minimum SDK", "unknown, so every level counts; set it with --min-sdk"),
                "targetSdk" => (
                    "target SDK",
                    $"{(origin.Location is null ? "not stated" : "unknown")}, so taken to be the device's level; set it with --target-sdk"
                ),
                _ => (name, "unknown"),
            };
            if (name != "namespace" || origin.Value != project.Manifest.Package.Text)
                Field(page, label, $"{origin.Value ?? unknown} ({origin.Source})");
        }
    }

    private static void WriteService(Page page, ServiceInfo service, Manifest manifest)
    {
        string?[] traits =
        [
            service.Exported ? "exported" : "not exported",
            service.Enabled ? null : "disabled",
            service.Isolated ? "isolated" : null,
            service.StopWithTask ? "stops with its task" : null,
        ];
        page.Gap();
        page.Paragraph(0, new(service.ClassName, Tone.Strong));
        Field(page, "declared", $"{manifest.LocationOf(service) with { Column = 0 }}");
        Field(page, "is", string.Join(", ", traits.OfType<string>()));
        Field(page, "process", service.Process.Text);
        Field(page, "permission", service.Permission);
        Field(page, "actions", string.Join(", ", service.Actions));
        Field(page, "foreground", string.Join(", ", service.ForegroundTypes.FlagWords()));
    }

    private static void Field(Page page, string label, string? value)
    {
        if (!string.IsNullOrEmpty(value))
            page.Hanging([new($"  {label, -12} ", Tone.Faint)], value);
    }
}
