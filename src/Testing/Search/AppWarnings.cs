using ServiceLaunch.Input;

namespace ServiceLaunch.Library;

/// <summary>What is probably a mistake in the way that an app is declared.</summary>
internal static class AppWarnings
{
    public static readonly TestWarning NothingRan = new(
        "nothing-ran",
        "No run made an object of any service or receiver that was added, so none of their code was tested."
    );

    public static IEnumerable<TestWarning> Of(AppDefinition app)
    {
        foreach (var note in app.Manifest?.Notes ?? [])
            yield return new("manifest-note", note);
        foreach (var (name, _) in app.Permissions.Where(each => !each.Name.AsSpan().ContainsAny('.', ':')))
            yield return new(
                "short-permission",
                $"The permission {Suggestion.Quote(name)} grants nothing. "
                    + "Android's own begin with 'android.permission.'."
            );
        if (app.TargetSdk > Platform.Levels[^1])
            yield return new(
                "newer-target",
                $"The app targets API {app.TargetSdk}, and the model ends at {Platform.Levels[^1]}: "
                    + "what is newer is not checked."
            );
    }
}
