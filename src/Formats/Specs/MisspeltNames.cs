namespace ServiceLaunch.Specs;

/// <summary>
/// Finds slips in the names that a spec may choose freely, and that so cannot be refused: a process, a permission, a
/// queried package or a receiver's action that all but spells one which would have an effect.
/// </summary>
internal static class MisspeltNames
{
    /// <summary>Shorter names, such as sync and async, are alike by chance.</summary>
    private const int ShortestCompared = 5;

    private static readonly string[] Permissions =
    [
        ForegroundTypePolicy.BasePermission,
        AndroidPermissions.SystemAlertWindow,
        AndroidPermissions.QueryAllPackages,
        AndroidPermissions.StartActivitiesFromBackground,
        AndroidPermissions.StartForegroundServicesFromBackground,
        .. ForegroundTypePolicy.All.SelectMany(policy => policy.AnyOf.Append(policy.Permission)),
        .. ForegroundTypePolicy
            .All.SelectMany(policy => policy.AnyOf)
            .Select(ForegroundTypePolicy.BackgroundPartnerOf)
            .OfType<string>(),
    ];

    public static IEnumerable<(string What, string Written, string Meant)> In(IReadOnlyList<AppInfo> apps)
    {
        var services = apps.SelectMany(app => app.Services).ToList();
        var receivers = apps.SelectMany(app => app.Receivers).ToList();
        var processes = services
            .Select(service => service.Process.Text)
            .Concat(receivers.Select(receiver => receiver.Process.Text))
            .Distinct()
            .ToList();
        return
        [
            .. processes.Index().SelectMany(each => Near("process", [each.Item], processes[..each.Index], IsSlip)),
            .. Near(
                "permission",
                apps.SelectMany(app => app.Permissions),
                [.. Permissions, .. services.Select(service => service.Permission).OfType<string>()],
                IsSlip
            ),
            .. Near(
                "package",
                apps.SelectMany(app => app.Queries?.Packages ?? []),
                [.. apps.Select(app => app.Package.Text)],
                IsSlip
            ),
            .. Near(
                "action",
                receivers.SelectMany(receiver => receiver.Actions),
                [ReceiverInfo.PackageReplaced],
                (action, known) => IsSlip(action, known) || action.EndsWith(LastPart(known), StringComparison.Ordinal)
            ),
        ];
    }

    private static IEnumerable<(string, string, string)> Near(
        string what,
        IEnumerable<string> written,
        List<string> known,
        Func<string, string, bool> isSlip
    ) =>
        from name in written.Except(known)
        let meant = known.Find(each => isSlip(name, each))
        where meant is not null
        select (what, name, meant);

    /// <summary>
    /// Another case, two letters swapped, or one dropped or doubled. A letter changed, or a number or capital added,
    /// is how people tell names apart on purpose.
    /// </summary>
    private static bool IsSlip(string one, string other)
    {
        var (longer, shorter) = one.Length >= other.Length ? (one, other) : (other, one);
        if (longer.Length - shorter.Length > 1 || LastPart(shorter).Length < ShortestCompared)
            return false;
        if (longer.Equals(shorter, StringComparison.OrdinalIgnoreCase))
            return true;
        var at = longer.AsSpan().CommonPrefixLength(shorter);
        if (!char.IsLetter(longer[at]) && longer[at] != '_')
            return false;
        if (longer.Length == shorter.Length)
            return at + 1 < longer.Length && longer.Remove(at, 1).Insert(at + 1, $"{longer[at]}") == shorter;
        var isSuffix = char.IsUpper(longer[at]) && at > 0 && char.IsLower(longer[at - 1]);
        return !isSuffix && longer.Remove(at, 1) == shorter;
    }

    private static string LastPart(string name) => name[(name.LastIndexOfAny(['.', ':']) + 1)..];
}
