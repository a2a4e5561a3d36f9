namespace ServiceLaunch.Runtime;

/// <summary>Who may start a foreground service from the background.</summary>
internal sealed class ForegroundStartPolicy(
    Platform platform,
    PackageManager packages,
    ProcessTable kernel,
    ProcessList processes,
    ActiveUids uids,
    Clock clock
)
{
    private const string StartsActivities = "android.permission.START_ACTIVITIES_FROM_BACKGROUND";
    private const string StartsForegroundServices = "android.permission.START_FOREGROUND_SERVICES_FROM_BACKGROUND";

    /// <summary>Lets the service enter the foreground later if <paramref name="uid"/> could start one now.</summary>
    public void Credit(ServiceRecord service, int uid)
    {
        if (!platform.RestrictsForegroundStarts)
            return;
        ref var status = ref service.Foreground;
        status.Allowed = status.Allowed || Qualifies(uid) || HasQualifiedClient(uid);
        if ((service.Declared.Info.ForegroundTypes & ForegroundTypePolicy.WhileInUse) != 0)
            status.AllowedWhileInUse |= IsInUse(uid);
    }

    /// <summary>Decides, as a service calls startForeground, whether its own app must qualify.</summary>
    public void Reconsider(ServiceRecord service)
    {
        ref var status = ref service.Foreground;
        if (service.IsShortService)
        {
            status.Allowed = false;
        }
        else if (!status.HasEntered)
        {
            if (clock.Now - status.CreatedAt <= ForegroundStatus.CallersCreditLasts)
                return;
            status.Allowed = status.AllowedWhileInUse = false;
        }

        Credit(service, service.Uid);
    }

    public Thrown? Refusal(ServiceRecord service, string call) =>
        service.Foreground is { Allowed: false, CallerIsRestricted: true }
        && packages.Targets(service.Uid, TargetSdk.ForegroundStartRestriction)
            ? new(
                "ForegroundServiceStartNotAllowedException",
                $"{call} not allowed due to mAllowStartForeground false: service {service.Name}"
            )
            : null;

    private bool IsInUse(int uid)
    {
        foreach (var app in packages.Apps)
        {
            if (app.Uid == uid && processes.Visible.Contains(app))
                return true;
        }

        return packages.Holds(uid, StartsActivities);
    }

    private bool Qualifies(int uid)
    {
        if (
            IsInUse(uid)
            || packages.Holds(uid, StartsForegroundServices)
            || uids.AllowanceOf(uid) is { PermitsForegroundStarts: true }
        )
            return true;
        var isCapable = uids.Find(uid) is { MayStartForeground: true };
        return ProcessesOf(uid)
            .Any(process =>
                (isCapable && process.Importance <= Importance.BoundForeground)
                || clock.Now - process.LeftTopAt < ProcessRecord.GraceAfterTop
            );
    }

    private bool HasQualifiedClient(int uid) =>
        ProcessesOf(uid)
            .SelectMany(process => process.Services)
            .SelectMany(service => service.Connections)
            .Any(connection => connection.Client.Uid != uid && Qualifies(connection.Client.Uid));

    private IEnumerable<ProcessRecord> ProcessesOf(int uid) =>
        kernel.Known.Where(process => process.Attached && process.Uid == uid);
}
