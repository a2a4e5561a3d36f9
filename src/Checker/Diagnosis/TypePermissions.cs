namespace ServiceLaunch.Diagnosis;

/// <summary>The permissions of a foreground service type, as the histories speak of them.</summary>
internal static class TypePermissions
{
    public const string Base = ForegroundTypePolicy.BasePermission;

    /// <summary>The one that is named after the type. A short service has none but the base.</summary>
    public static string Own(ForegroundTypes type) => PolicyOf(type)?.Permission ?? Base;

    /// <summary>One of these is needed as well, if there are any.</summary>
    public static IReadOnlyList<string> Companions(ForegroundTypes type) => PolicyOf(type)?.AnyOf ?? [];

    /// <summary>The least that lets a service of the type enter the foreground.</summary>
    public static IEnumerable<string> Enough(ForegroundTypes type) =>
        new[] { Base, Own(type) }.Concat(Companions(type).Take(1)).Distinct();

    private static ForegroundTypePolicy? PolicyOf(ForegroundTypes type) =>
        ForegroundTypePolicy.All.FirstOrDefault(policy => policy.Type == type);
}
