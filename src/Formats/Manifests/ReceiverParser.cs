using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>
/// Reads the receivers and the queries. They matter less than the services, so one that cannot be read is left out with
/// a note and refuses nothing.
/// </summary>
internal sealed class ReceiverParser(FieldReader fields, Notes notes, string package, string codePackage)
{
    public IReadOnlyList<DeclaredReceiver> Receivers(Element application, Name defaultProcess) =>
        [
            .. application
                .Children.Where(child => child.Name == "receiver")
                .Select(element =>
                    Leniently(() => fields.IsRemoved(element) ? null : Receiver(element, defaultProcess))
                )
                .OfType<DeclaredReceiver>()
                .GroupBy(receiver => receiver.ClassName)
                .Select(same => same.Last() with { Actions = [.. same.SelectMany(each => each.Actions).Distinct()] }),
        ];

    public PackageQueries Queries(Element root) =>
        Leniently(() =>
        {
            var all = fields.Children(root, "queries").ToList();
            return new PackageQueries(
                Names(all.SelectMany(queries => fields.Children(queries, "package"))),
                Actions(all.SelectMany(queries => fields.Children(queries, "intent")))
            );
        }) ?? new([], []);

    private DeclaredReceiver Receiver(Element element, Name defaultProcess) =>
        new(
            fields.ClassName(element, codePackage),
            fields.Process(element["android:process"], package) ?? defaultProcess,
            Actions(fields.Children(element, "intent-filter")),
            element.Location
        )
        {
            Enabled = fields.Flag(element["android:enabled"], true),
            IsOpen =
                element["android:permission"] is null
                && fields.Flag(element["android:exported"], fields.Children(element, "intent-filter").Any()),
        };

    private List<string> Actions(IEnumerable<Element> filters) =>
        Names(filters.SelectMany(filter => fields.Children(filter, "action")));

    private List<string> Names(IEnumerable<Element> elements) =>
        [.. elements.Select(each => fields.Text(each["android:name"]) ?? "").Where(name => name != "").Distinct()];

    private T? Leniently<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException e)
        {
            notes.Add(e.Location, $"left out: {e.Cause}");
            return null;
        }
    }
}
