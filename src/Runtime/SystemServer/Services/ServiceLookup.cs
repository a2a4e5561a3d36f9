namespace ServiceLaunch.Runtime;

/// <summary>Finds or makes the record for an intent, and checks that the caller may use it.</summary>
internal sealed class ServiceLookup(
    Platform platform,
    PackageManager packages,
    ServiceTables tables,
    PackageVisibility visibility,
    Clock clock,
    Audit audit,
    CallTrace trace
)
{
    public Lookup Retrieve(ProcessRecord caller, Intent intent, bool createIfNeeded, bool asExternal = false)
    {
        using var _ = trace.Call("ActiveServices.retrieveServiceLocked");

        // Android also keeps a table by intent. Nothing is ever installed or removed here, so resolving again finds the
        // same record.
        if (packages.Resolve(intent) is not { } declared)
            return default;
        if (visibility.Hides(declared.App, caller) && (platform.HidesRunningServices || Find(declared) is null))
            return default;
        // An ordinary service's record is found by name before the flag is looked at.
        var checksFlag = asExternal && (intent.Component is null || Find(declared) is null);
        if ((checksFlag || declared.Info.External) && platform.HasExternalServices)
        {
            if (MisuseOfExternal(declared, asExternal) is { } misuse)
                return new(null, Thrown: Thrown.Security(misuse));
            declared = packages.CopyFor(caller.App, declared);
        }

        var record = Find(declared);
        var isNew = record is null && createIfNeeded;
        if (isNew)
            record = Create(declared, caller);
        if (record is null)
            return default;
        if (platform.RestrictsForegroundStarts)
            record.Foreground.CallerIsRestricted = packages.Targets(caller.Uid, TargetSdk.ForegroundStartRestriction);

        var found = new Lookup(record, IsNew: isNew);
        if (Denial(caller, declared) is not { } denial)
            return found;
        Refused(found);
        return new(null, denial);
    }

    /// <summary>Called when the call that a record was looked up for is turned down.</summary>
    public void Refused(Lookup found)
    {
        if (
            found is { IsNew: true, Record: { } record }
            && !audit.Strikes(Defect.RefusalLeavesRecord, record.Name, "is listed after a refused call")
        )
            tables.Services.Remove(record);
    }

    private static string? MisuseOfExternal(InstalledService service, bool asExternal) =>
        service.Info switch
        {
            _ when !asExternal => $"BIND_EXTERNAL_SERVICE required for {service.Component}",
            { External: false } => $"BIND_EXTERNAL_SERVICE failed, {service.Component} is not an externalService",
            { Exported: false } => $"BIND_EXTERNAL_SERVICE failed, {service.Component} is not exported",
            { Isolated: false } => $"BIND_EXTERNAL_SERVICE failed, {service.Component} is not an isolatedProcess",
            _ => null,
        };

    private ServiceRecord? Find(InstalledService declared)
    {
        foreach (var record in tables.Services)
        {
            if (record.Declared == declared)
                return record;
        }

        return null;
    }

    private ServiceRecord Create(InstalledService declared, ProcessRecord caller)
    {
        var record = new ServiceRecord { Declared = declared, CreatedFromForeground = caller.IsForegroundCaller };
        if (platform.RestrictsForegroundStarts)
            record.Foreground.CreatedAt = clock.Now;
        tables.Services.Add(record);
        for (var i = tables.Pending.Count - 1; i >= 0; i--)
        {
            if (tables.Pending[i].Declared == declared)
                tables.Pending.RemoveAt(i);
        }

        return record;
    }

    private string? Denial(ProcessRecord caller, InstalledService service)
    {
        if (caller.Uid == service.App.Uid || caller.Uid == AppInfo.SystemUid)
            return null;
        if (!service.Info.Exported)
            return $"not exported from uid {service.App.Uid}";
        return service.Info.Permission is { } permission && !packages.Holds(caller.Uid, permission) ? permission : null;
    }
}
