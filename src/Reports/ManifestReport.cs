using System.Text.Json.Nodes;
using ServiceLaunch.Manifests;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Reports;

/// <summary>How a manifest was read, with all that had to be assumed.</summary>
internal static class ManifestReport
{
    public static JsonObject Json(Manifest manifest)
    {
        var json = RequestWriter.App(manifest.App, spellOut: true);
        json["unresolved"] = RequestWriter.Strings(manifest.Unresolved.Select(each => each.Reference));
        return json;
    }

    public static Page Text(Manifest manifest, int width)
    {
        var (page, app) = (new Page(width), manifest.App);
        page.Paragraph(0, new(app.Package.Text, Tone.Strong));
        Field(
            page,
            "target SDK",
            manifest.TargetSdkAssumed
                ? "not stated, so taken to be the device's level; set it with --target-sdk"
                : $"{app.TargetSdk}"
        );
        Field(page, "shared user", manifest.SharedUserId);
        Field(page, "permissions", string.Join(", ", app.Permissions));
        Field(page, "services", $"{app.Services.Count}");
        foreach (var service in app.Services)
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
            Field(page, "is", string.Join(", ", traits.OfType<string>()));
            Field(page, "process", service.Process.Text);
            Field(page, "permission", service.Permission);
            Field(page, "actions", string.Join(", ", service.Actions));
            Field(page, "foreground", string.Join(", ", service.ForegroundTypes.FlagWords()));
        }

        page.Gap();
        foreach (var each in manifest.Unresolved)
        {
            var assumed = each.Assumed.Length == 0 ? "not set" : $"'{each.Assumed}'";
            page.Hanging(
                [new("unresolved ", Tone.Warning)],
                $"{each.Location}: {each.Reference} is taken as {assumed}; change that with {each.HowToSet}"
            );
        }

        foreach (var note in manifest.Notes)
            page.Hanging([new("note ", Tone.Faint)], note);
        return page;
    }

    private static void Field(Page page, string label, string? value)
    {
        if (!string.IsNullOrEmpty(value))
            page.Hanging([new($"  {label, -13}", Tone.Faint)], value);
    }
}
