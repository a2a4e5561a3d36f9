using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Makes an app of a manifest's elements, as the build and then Android's installer would.</summary>
internal sealed class ManifestParser
{
    private const string ApplicationId = "applicationId";

    /// <summary>Each tag that asks for a permission, and the first level that reads it.</summary>
    private static readonly (string Tag, int FirstApi)[] PermissionTags =
    [
        ("uses-permission", 1),
        ("uses-permission-sdk-23", 23),
        ("uses-permission-sdk-m", 23),
    ];

    private readonly Element root;
    private readonly ManifestOptions options;
    private readonly References references;
    private readonly FieldReader fields;
    private readonly Notes notes = new();

    private ManifestParser(Element root, ManifestOptions options)
    {
        (this.root, this.options) = (root, options);
        references = new(options);
        fields = new(references);
    }

    private Location File => new(root.Location.File);

    public static Manifest Parse(Element root, bool isCompiled, ManifestOptions options) =>
        new ManifestParser(RequireManifest(root), options).Parse(isCompiled);

    public static Element RequireManifest(Element root) =>
        root.Name == "manifest"
            ? root
            : throw new InputException(
                root.Location,
                $"this is not an Android manifest: its root is {Suggestion.Quote(root.Name)}, not 'manifest'"
            );

    private Manifest Parse(bool isCompiled)
    {
        var codeOrigin = CodePackage();
        var codePackage = Checked(codeOrigin);
        var packageOrigin = InstalledPackage() ?? StandingIn(codeOrigin);
        var package = Checked(packageOrigin);
        references.Define(ApplicationId, package);
        references.Define("packageName", codePackage);

        // Only what bears on services is listed as unresolved.
        var unlisted = new FieldReader(references.Unlisted());
        var levels = new SdkLevels(root, options, fields, notes);
        var (minimum, target) = (levels.Minimum(unlisted), levels.Target(isCompiled));
        var sharedUserId = fields.Text(root["android:sharedUserId"]);
        var permissions = Permissions(out var assumedPermission);
        var application = Application() ?? new("application", root.Location);
        var services = new ServiceParser(fields, notes, package, codePackage, SdkLevels.LevelOf(target));
        services.Read(application);
        var others = new ReceiverParser(unlisted, notes, package, codePackage);
        var (receivers, queries) = (others.Receivers(application, services.DefaultProcess), others.Queries(root));
        if (root["split"] is { } split)
            notes.Add(split.Location, "this is one split of an app; most services are in the base APK");
        foreach (var unused in references.Unused)
            notes.Add(File, unused);

        var origins = new OrderedDictionary<string, Origin>
        {
            ["package"] = packageOrigin,
            ["namespace"] = codeOrigin,
            ["minSdk"] = minimum,
            ["targetSdk"] = target,
        };
        foreach (var (reference, origin) in references.FromBuild)
            origins[reference] = origin;
        return new()
        {
            Package = package,
            Process = services.DefaultProcess,
            MinSdk = SdkLevels.LevelOf(minimum),
            TargetSdk = SdkLevels.LevelOf(target),
            SharedUserId = sharedUserId is "" ? null : sharedUserId,
            Permissions = permissions,
            Services = services.Services,
            Declarations = services.Declarations,
            Receivers = receivers,
            Queries = queries,
            UnseenPermissions =
                assumedPermission is not null ? $"the permission {assumedPermission} is unresolved"
                : sharedUserId is { Length: > 0 } ? "the apps that share its user id were not seen"
                : null,
            Origins = origins,
            Unresolved = references.Unresolved,
            Notes = notes.Lines,
        };
    }

    private string Checked(Origin package) =>
        AndroidNames.IsPackage(package.Value!)
            ? package.Value!
            : throw new InputException(
                package.Location ?? File,
                $"{Suggestion.Quote(package.Value!)} is not a package name: it needs a dot, and {AndroidNames.Rule}"
            );

    private Origin? InstalledPackage() =>
        references.Given(ApplicationId) is { } id ? new(id, null, $"--set {ApplicationId}")
        : options.Build.ApplicationId is { Value: not null } built ? built
        : null;

    private Origin StandingIn(Origin codePackage) =>
        options.Build.ApplicationId is { } unknown && unknown != options.Build.Namespace
            ? codePackage with
            {
                Remark = $"in place of the applicationId: {unknown.Source}",
            }
            : codePackage;

    private Origin CodePackage()
    {
        var built = options.Build.Namespace is { Value: not null } known ? known : null;

        // No package is ever assumed, so nothing here is listed as unresolved.
        if (
            built is null
            && root["package"] is { } field
            && references.Unlisted().Resolve(field, References.StandIn) is ({ Length: > 0 } written, false)
        )
        {
            if (options.Package is { } other && other != written)
            {
                var hint = $"--set {ApplicationId}=NAME renames the app";
                notes.Add(
                    field.Location,
                    $"the file names its package, so {Suggestion.Quote(other)} is not used; {hint}"
                );
            }

            return new(written, field.Location);
        }

        return options.Package is { } given
            ? new(given, null, "--package")
            : built ?? InstalledPackage() ?? throw NoPackage();
    }

    private InputException NoPackage() =>
        new(
            root.Location,
            "the manifest does not name its package"
                + (options.Build.Namespace is { } unknown ? $", and the build's is unknown ({unknown.Source})" : "")
                + "; give --package NAME (package: in a spec), the 'namespace' of the Gradle module"
        );

    private List<UsedPermission> Permissions(out string? assumed)
    {
        var permissions = new List<UsedPermission>();
        assumed = null;
        foreach (var (tag, firstApi) in PermissionTags)
        {
            foreach (var element in fields.Children(root, tag))
            {
                if (fields.Text(element["android:name"]) is not { Length: > 0 } name)
                    continue;
                if (fields.IsAssumed(element["android:name"]) && !name.Contains('.'))
                    assumed = element["android:name"]!.Text;
                var (minimum, maximum) = (element["android:minSdkVersion"], element["android:maxSdkVersion"]);
                permissions.Add(new(name, firstApi, fields.Level(minimum, least: 0), fields.Level(maximum, least: 0)));
                if (permissions[^1].MaxSdk == 0)
                {
                    notes.Add(
                        maximum!.Location,
                        "a maximum of 0 means none, "
                            + $"but from API {UsedPermission.FirstApiWithRange} Android withholds {name}"
                    );
                }
            }
        }

        return permissions;
    }

    private Element? Application()
    {
        var applications = fields.Children(root, "application").ToList();
        foreach (var extra in applications.Skip(1))
            notes.Add(extra.Location, "Android reads only the first <application>");
        foreach (var stray in fields.Children(root, "service"))
            notes.Add(stray.Location, "Android ignores a <service> outside <application>");
        return applications.FirstOrDefault();
    }
}
