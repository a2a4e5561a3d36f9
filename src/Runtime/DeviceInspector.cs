namespace ServiceLaunch.Runtime;

/// <summary>Reads a device's state out as plain values.</summary>
internal sealed class DeviceInspector(
    Clock clock,
    ProcessTable kernel,
    ProcessList processes,
    PackageManager packages,
    ServiceTables tables
)
{
    public DeviceView Describe() =>
        new(
            clock.Elapsed,
            Map(tables.Pending, service => service.Name),
            Map(tables.Restarting, service => service.Name),
            Map(tables.Destroying, service => service.Name),
            Map(kernel.Known, process => process.Pid, only: process => process.IsUnnoticed),
            Sorted(Map(tables.Services, Describe)),
            Map(kernel.Known, Describe, only: process => process.Thread.Alive)
        );

    public bool IsVisible(Name package) => processes.Visible.Contains(packages.FindApp(package)!);

    public bool HasRecord(Name service)
    {
        foreach (var record in tables.Services)
        {
            if (record.Name == service)
                return true;
        }

        return false;
    }

    private static ServiceView Describe(ServiceRecord service) =>
        new(
            service.Name,
            service.App?.Pid,
            service.StartRequested,
            service.IsForeground,
            service.Delayed,
            service.Connections.Count,
            service.State
        );

    private static ProcessView Describe(ProcessRecord process) =>
        new(
            process.Pid,
            process.Name!,
            Map(process.Thread.Queue, message => message.Kind),
            process.State,
            Map(process.Thread.Dispatchers, dispatcher => new ConnectionView(
                dispatcher.Name!,
                dispatcher.History.State
            ))
        );

    private static ServiceView[] Sorted(ServiceView[] services)
    {
        Array.Sort(services, static (a, b) => string.CompareOrdinal(a.Service.Text, b.Service.Text));
        return services;
    }

    private static TView[] Map<TRecord, TView>(
        RecordList<TRecord> records,
        Func<TRecord, TView> view,
        Predicate<TRecord>? only = null
    )
        where TRecord : Record
    {
        var (views, count) = (records.Count == 0 ? [] : new TView[records.Count], 0);
        foreach (var record in records)
        {
            if (only?.Invoke(record) != false)
                views[count++] = view(record);
        }

        return count == views.Length ? views : views[..count];
    }
}
