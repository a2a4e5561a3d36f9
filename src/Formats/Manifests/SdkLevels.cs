using System.Globalization;
using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>
/// Settles the minimum and the target SDK. An option overrules the build, and the build the manifest.
/// </summary>
internal sealed class SdkLevels(Element root, ManifestOptions options, FieldReader fields, Notes notes)
{
    private const string SetTarget = "--target-sdk (targetSdk: in a spec) sets it";

    private readonly Element? usesSdk = fields.Children(root, "uses-sdk").LastOrDefault();
    private readonly Location file = new(root.Location.File);

    public static int? LevelOf(Origin origin) =>
        int.TryParse(origin.Value, CultureInfo.InvariantCulture, out var level) ? level : null;

    /// <summary>A minimum that cannot be read only widens a search, so it is no reason to refuse the file.</summary>
    public Origin Minimum(FieldReader lenient)
    {
        if (options.MinSdk is { } given)
            return new($"{given}", null, "--min-sdk");
        if (options.Build.MinSdk is { } built)
            return built;
        if (usesSdk?["android:minSdkVersion"] is not { } field)
            return new(null, null, "not declared");
        return FieldReader.ParseNumber(lenient.Text(field)!) is > 0 and var level
            ? new($"{level}", field.Location)
            : new(null, field.Location, $"it is {Suggestion.Quote(field.Text)}");
    }

    public Origin Target(bool isCompiled)
    {
        if (options.TargetSdk is { } given)
        {
            return given > 0
                ? new($"{given}", null, "--target-sdk")
                : throw new InputException(file, $"the target SDK must be 1 or more, not {given}");
        }

        var declared = usesSdk?["android:targetSdkVersion"];
        if ((options.Build.TargetSdk ?? (declared is null ? options.Build.DefaultTargetSdk : null)) is { } built)
            return built;
        if ((declared ?? usesSdk?["android:minSdkVersion"]) is not { } field)
        {
            var outcome = isCompiled ? "it is 1, as on Android" : "the device's level is assumed";
            notes.Add(file, $"no target SDK is declared, so {outcome}; {SetTarget}");
            return new(isCompiled ? "1" : null, null, "not declared");
        }

        if (fields.Level(field) is not { } level)
        {
            var written = Suggestion.Quote(field.Text);
            notes.Add(field.Location, $"the target SDK is {written}, so the device's level is assumed; {SetTarget}");
            return new(null, field.Location, $"it is {written}");
        }

        if (declared is not null)
            return new($"{level}", field.Location);
        notes.Add(
            field.Location,
            $"no target SDK is declared, so it is the minimum, {level}, as on Android; {SetTarget}"
        );
        return new($"{level}", field.Location, "the minimum");
    }
}
