using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Reads the services of an application element.</summary>
/// <param name="fields">The reader of attributes.</param>
/// <param name="notes">Where notes go.</param>
/// <param name="package">The installed package, which private processes are named after.</param>
/// <param name="codePackage">The package that class names are relative to.</param>
internal sealed class ServiceParser(FieldReader fields, Notes notes, string package, string codePackage)
{
    private static readonly string[] Attributes =
    [
        "enabled",
        "exported",
        "foregroundServiceType",
        "isolatedProcess",
        "permission",
        "process",
        "stopWithTask",
    ];

    private readonly OrderedDictionary<string, ServiceInfo> services = [];
    private readonly Dictionary<string, List<string>> actions = [];

    public Dictionary<string, Location> Locations { get; } = [];

    public IReadOnlyList<ServiceInfo> Services =>
        [.. services.Values.Select(service => service with { Actions = [.. actions[service.ClassName].Distinct()] })];

    public void Read(Element application)
    {
        NoteMissingPrefixes(application);
        var process = fields.Process(application["android:process"], package) ?? package;
        var permission = fields.Text(application["android:permission"]);
        var enabled = fields.Flag(application["android:enabled"], true);
        foreach (var element in fields.Children(application, "service"))
        {
            NoteMissingPrefixes(element);
            var filters = fields.Children(element, "intent-filter").ToList();
            var service = new ServiceInfo(
                ClassName(element),
                fields.Process(element["android:process"], package) ?? process
            )
            {
                Exported = fields.Flag(element["android:exported"], filters.Count > 0),
                Enabled = fields.Flag(element["android:enabled"], true) && enabled,

                // An empty permission clears the application's, whereas an empty process inherits.
                Permission = (fields.Text(element["android:permission"]) ?? permission) is { Length: > 0 } needed
                    ? needed
                    : null,
                Isolated = fields.Flag(element["android:isolatedProcess"], false),
                StopWithTask = fields.Flag(element["android:stopWithTask"], false),
                ForegroundTypes = fields.Types(element["android:foregroundServiceType"]),
            };
            Add(service, element.Location);
            actions[service.ClassName]
                .AddRange(filters.SelectMany(filter => fields.Children(filter, "action")).Select(fields.Name));
        }
    }

    /// <summary>
    /// Android files services by name, so the last declaration stands; the intent filters of each stay registered.
    /// </summary>
    private void Add(ServiceInfo service, Location location)
    {
        if (!actions.TryAdd(service.ClassName, []))
        {
            notes.Add(
                location,
                $"{service.ClassName} is declared again; this declaration counts, with the actions of both"
            );
        }

        services[service.ClassName] = service;
        Locations[service.ClassName] = location;
        if (services.Count > ManifestLimits.Services)
            throw new InputException(location, $"more than the limit of {ManifestLimits.Services} services");
    }

    private string ClassName(Element service)
    {
        var name = fields.Name(service);
        return AndroidNames.IsClass(name)
            ? AndroidNames.FullClass(name, codePackage)
            : throw FieldReader.Bad(service["android:name"]!, name, "expected the name of a class");
    }

    private void NoteMissingPrefixes(Element element)
    {
        foreach (var field in Attributes.Select(name => element[name]).OfType<Field>())
        {
            notes.Add(field.Location, $"Android ignores '{field.Name}'; did you mean 'android:{field.Name}'?");
        }
    }
}
