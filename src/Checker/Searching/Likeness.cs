namespace ServiceLaunch.Searching;

/// <summary>
/// Compares declarations by value. Each list is compared item by item and then set aside, and the record's own equality
/// sees to the rest. A list that is not named here is thus compared by identity, which errs towards "they differ".
/// </summary>
internal static class Likeness
{
    /// <summary>An app that targets the level of its device in both setups counts as the same.</summary>
    public static bool DifferOnlyInLevel(DeviceSetup one, DeviceSetup other) =>
        one with { Api = other.Api, Apps = other.Apps, Unstartable = other.Unstartable } == other
        && one.Unstartable.SequenceEqual(other.Unstartable)
        && AreAlike(one.Apps, other.Apps, (app, otherApp) =>
            AreAlike(
                app.TargetSdk == one.Api && otherApp.TargetSdk == other.Api ? app with { TargetSdk = other.Api } : app,
                otherApp
            )
        );

    public static bool AreAlike(ServiceInfo one, ServiceInfo other) =>
        one with { Actions = other.Actions, Script = other.Script } == other
        && one.Actions.SequenceEqual(other.Actions)
        && AreAlike(one.Script, other.Script);

    public static bool AreAlike<T>(IReadOnlyList<T> one, IReadOnlyList<T> other, Func<T, T, bool> areAlike)
    {
        if (one.Count != other.Count)
            return false;
        for (var i = 0; i < one.Count; i++)
        {
            if (!areAlike(one[i], other[i]))
                return false;
        }

        return true;
    }

    private static bool AreAlike(AppInfo one, AppInfo other) =>
        one with
        {
            Services = other.Services,
            Permissions = other.Permissions,
            Script = other.Script,
            Connections = other.Connections,
            Receivers = other.Receivers,
            Queries = other.Queries,
        } == other
        && one.Permissions.SequenceEqual(other.Permissions)
        && AreAlike(one.Services, other.Services, AreAlike)
        && AreAlike(one.Receivers, other.Receivers, AreAlike)
        && AreAlike(one.Queries, other.Queries)
        && AreAlike(one.Script, other.Script)
        && AreAlike(one.Connections, other.Connections, AreAlike);

    private static bool AreAlike(ReceiverInfo one, ReceiverInfo other) =>
        one with { Actions = other.Actions, Script = other.Script } == other
        && one.Actions.SequenceEqual(other.Actions)
        && AreAlike(one.Script, other.Script);

    private static bool AreAlike(PackageQueries? one, PackageQueries? other) =>
        one is null || other is null
            ? one == other
            : one with { Packages = other.Packages, Actions = other.Actions } == other
                && one.Packages.SequenceEqual(other.Packages)
                && one.Actions.SequenceEqual(other.Actions);

    private static bool AreAlike(Script one, Script other) =>
        AreAlike(one.Calls, other.Calls, Enumerable.SequenceEqual);

    private static bool AreAlike<TKey, TValue>(
        IReadOnlyDictionary<TKey, TValue> one,
        IReadOnlyDictionary<TKey, TValue> other,
        Func<TValue, TValue, bool> areAlike
    ) =>
        one.Count == other.Count
        && one.Zip(other)
            .All(pair => Equals(pair.First.Key, pair.Second.Key) && areAlike(pair.First.Value, pair.Second.Value));
}
