using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Makes an app of a manifest's elements, as the build and then Android's installer would.</summary>
internal sealed class ManifestParser
{
    private const string ApplicationId = "applicationId";
    private const string SetTarget = "--target-sdk (targetSdk: in a spec) sets it";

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
        references = new(options.Values);
        fields = new(references);
    }

    private Location File => new(root.Location.File);

    public static Manifest Parse(Element root, bool isCompiled, ManifestOptions options) =>
        root.Name == "manifest"
            ? new ManifestParser(root, options).Parse(isCompiled)
            : throw new InputException(
                root.Location,
                $"this is not an Android manifest: its root is {Suggestion.Quote(root.Name)}, not 'manifest'"
            );

    private static string Checked(string package, Location location) =>
        AndroidNames.IsPackage(package)
            ? package
            : throw new InputException(
                location,
                $"{Suggestion.Quote(package)} is not a package name: it needs a dot, and {AndroidNames.Rule}"
            );

    private Manifest Parse(bool isCompiled)
    {
        var codePackage = CodePackage();
        var package = references.Given(ApplicationId) is { } id ? Checked(id, File) : codePackage;
        references.Define(ApplicationId, package);
        references.Define("packageName", codePackage);

        var targetSdk = Target(isCompiled);
        var sharedUserId = fields.Text(root["android:sharedUserId"]);
        var permissions = Permissions().ToList();
        var services = new ServiceParser(fields, notes, package, codePackage);
        if (Application() is { } application)
            services.Read(application);
        if (root["split"] is { } split)
            notes.Add(split.Location, "this is one split of an app; most services are in the base APK");
        foreach (var unused in references.Unused)
            notes.Add(File, unused);
        return new()
        {
            Package = package,
            TargetSdk = targetSdk,
            SharedUserId = sharedUserId is "" ? null : sharedUserId,
            Permissions = permissions,
            Services = services.Services,
            ServiceLocations = services.Locations,
            Unresolved = references.Unresolved,
            Notes = notes.Lines,
        };
    }

    private string CodePackage()
    {
        if (root["package"] is { } field)
        {
            // A reader of its own: no package is ever assumed, so nothing here is listed as unresolved.
            var (written, assumed) = new References(options.Values).Resolve(field, References.StandIn);
            if (!assumed && written.Length > 0)
            {
                // Again, so that the values that it took count as used.
                references.Resolve(field, References.StandIn);
                if (options.Package is { } other && other != written)
                {
                    var hint = $"--set {ApplicationId}=NAME renames the app";
                    notes.Add(
                        field.Location,
                        $"the file names its package, so {Suggestion.Quote(other)} is not used; {hint}"
                    );
                }

                return Checked(written, field.Location);
            }
        }

        return Checked(options.Package ?? references.Given(ApplicationId) ?? throw NoPackage(), File);
    }

    private InputException NoPackage() =>
        new(
            root.Location,
            "the manifest does not name its package; give --package NAME (package: in a spec), the 'namespace' of the Gradle module"
        );

    private int? Target(bool isCompiled)
    {
        if (options.TargetSdk is { } given)
            return given > 0 ? given : throw new InputException(File, $"the target SDK must be 1 or more, not {given}");
        var usesSdk = fields.Children(root, "uses-sdk").LastOrDefault();
        var (target, minimum) = (usesSdk?["android:targetSdkVersion"], usesSdk?["android:minSdkVersion"]);
        if ((target ?? minimum) is not { } field)
        {
            notes.Add(
                File,
                $"no target SDK is declared, so {(isCompiled ? "it is 1, as on Android" : "the device's level is assumed")}; {SetTarget}"
            );
            return isCompiled ? 1 : null;
        }

        var level = fields.Level(field);
        if (level is null)
            notes.Add(
                field.Location,
                $"the target SDK is {Suggestion.Quote(field.Text)}, so the device's level is assumed; {SetTarget}"
            );
        else if (target is null)
            notes.Add(
                field.Location,
                $"no target SDK is declared, so it is the minimum, {level}, as on Android; {SetTarget}"
            );
        return level;
    }

    private IEnumerable<UsedPermission> Permissions() =>
        from kind in PermissionTags
        from element in fields.Children(root, kind.Tag)
        let name = fields.Text(element["android:name"])
        where !string.IsNullOrEmpty(name)
        select new UsedPermission(name, kind.FirstApi, fields.Level(element["android:maxSdkVersion"]) ?? int.MaxValue);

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
