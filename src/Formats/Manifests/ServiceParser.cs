using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Reads the services of an application element.</summary>
/// <param name="fields">The reader of attributes.</param>
/// <param name="notes">Where notes go.</param>
/// <param name="package">The installed package, which private processes are named after.</param>
/// <param name="codePackage">The package that class names are relative to.</param>
/// <param name="targetSdk">The app's target, if it is known.</param>
internal sealed class ServiceParser(FieldReader fields, Notes notes, string package, string codePackage, int? targetSdk)
{
    /// <summary>
    /// From this target on, ParsedIntentInfoUtils.parseIntentInfo refuses an action with an empty name.
    /// </summary>
    private const int FirstTargetWithoutEmptyActions = 30;

    private static readonly string[] Attributes =
    [
        "enabled",
        "exported",
        "externalService",
        "foregroundServiceType",
        "isolatedProcess",
        "permission",
        "process",
        "stopWithTask",
    ];

    private readonly OrderedDictionary<string, ServiceInfo> services = [];
    private readonly Dictionary<string, List<string>> actions = [];

    public Dictionary<string, ServiceDeclaration> Declarations { get; } = [];

    public Name DefaultProcess { get; private set; } = package;

    public IReadOnlyList<ServiceInfo> Services =>
        [.. services.Values.Select(service => service with { Actions = [.. actions[service.ClassName].Distinct()] })];

    public void Read(Element application)
    {
        NoteMissingPrefixes(application);
        DefaultProcess = fields.Process(application["android:process"], package) ?? package;
        NoteMisspeltTags(application);
        var permission = fields.Text(application["android:permission"]);
        var enabled = fields.Flag(application["android:enabled"], true);
        foreach (var element in fields.Children(application, "service"))
        {
            NoteMissingPrefixes(element);
            var filters = fields.Children(element, "intent-filter").ToList();
            var service = new ServiceInfo(
                fields.ClassName(element, codePackage),
                fields.Process(element["android:process"], package) ?? DefaultProcess
            )
            {
                Exported = fields.Flag(element["android:exported"], filters.Count > 0),
                Enabled = fields.Flag(element["android:enabled"], true) && enabled,

                // An empty permission clears the application's, whereas an empty process inherits.
                Permission = (fields.Text(element["android:permission"]) ?? permission) is { Length: > 0 } needed
                    ? needed
                    : null,
                Isolated = fields.Flag(element["android:isolatedProcess"], false),
                External = fields.Flag(element["android:externalService"], false),
                StopWithTask = fields.Flag(element["android:stopWithTask"], false),
                ForegroundTypes = fields.Types(element["android:foregroundServiceType"]),
            };
            var names = filters
                .SelectMany(filter => fields.Children(filter, "action"))
                .Where(action => !IsEmpty(action))
                .Select(fields.Name)
                .ToList();
            Add(service, DeclarationOf(element, application));
            actions[service.ClassName].AddRange(names);
        }
    }

    /// <summary>
    /// Android files services by name, so the last declaration stands; the intent filters of each stay registered.
    /// </summary>
    private void Add(ServiceInfo service, ServiceDeclaration declaration)
    {
        var location = declaration.Location;
        if (!actions.TryAdd(service.ClassName, []))
        {
            notes.Add(
                location,
                $"{service.ClassName} is declared again; this declaration counts, with the actions of both"
            );
        }

        services[service.ClassName] = service;
        Declarations[service.ClassName] = declaration;
        if (services.Count > ManifestLimits.Services)
            throw new InputException(location, $"more than the limit of {ManifestLimits.Services} services");
    }

    private ServiceDeclaration DeclarationOf(Element service, Element application) =>
        new(service.Location)
        {
            CodeName = service[ServiceDeclaration.CodeNameField]?.Text,
            IsAssumed = service.Fields.Values.Concat(application.Fields.Values).Any(fields.IsAssumed),
            HasAssumedAction = service
                .Children.SelectMany(filter => filter.Children)
                .Any(child => child.Name == "action" && fields.IsAssumed(child["android:name"])),
            AmendsLibrary = !service.HasMetLower && (service["tools:node"] ?? service["tools:replace"]) is not null,
            IsExportMeant = new[] { service, application }
                .SelectMany(element => (element["tools:ignore"]?.Text ?? "").Split(',', StringSplitOptions.TrimEntries))
                .Any(check => check is "ExportedService" or "all"),
        };

    private bool IsEmpty(Element action) =>
        fields.Text(action["android:name"]) is "" && !(targetSdk >= FirstTargetWithoutEmptyActions);

    private void NoteMisspeltTags(Element application)
    {
        foreach (var child in application.Children.Where(child => child.Name != "service"))
        {
            if (child.Name.ToUpperInvariant() is "SERVICE" or "SERVICES")
                notes.Add(child.Location, $"Android ignores <{child.Name}>; did you mean <service>?");
        }
    }

    private void NoteMissingPrefixes(Element element)
    {
        foreach (var field in Attributes.Select(name => element[name]).OfType<Field>())
        {
            notes.Add(field.Location, $"Android ignores '{field.Name}'; did you mean 'android:{field.Name}'?");
        }
    }
}
