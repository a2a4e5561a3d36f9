namespace ServiceLaunch.Runtime;

/// <summary>The table of process records by name and uid, and which apps are visible.</summary>
internal sealed class ProcessList(
    DeviceSetup setup,
    Platform platform,
    PackageManager packages,
    ProcessTable kernel,
    ActiveUids uids,
    DeviceSettings settings,
    BroadcastLines lines,
    CrashTimes crashTimes,
    Clock clock,
    Audit audit,
    CallTrace trace
)
{
    private const long AttachTimeout = 10_000;

    public AppSet Visible;

    /// <summary>By name, in the order that the names came, and then by rising uid.</summary>
    public RecordList<ProcessRecord> Filed { get; } = new();

    public ProcessRecord? Find(Name name, int uid)
    {
        foreach (var process in Filed)
        {
            if (process.Name == name && process.Uid == uid)
                return process;
        }

        return null;
    }

    /// <summary>The record that is filed where <paramref name="process"/> belongs, which may be a newer one.</summary>
    public ProcessRecord? Holder(ProcessRecord process) =>
        !process.Isolated ? Find(process.Name!, process.Uid)
        : Filed.Contains(process) ? process
        : null;

    public void Launch(InstalledApp app)
    {
        Visible.Add(app);
        if (Find(app.Process, app.Uid) is { } process)
        {
            process.AddPackage(app);
            process.WaitingToKill = false;
        }
        else if (Start(app.Process, app, isolated: false) is null)
        {
            Visible.Remove(app);
        }
    }

    /// <summary>Whether the process shows an activity, be the screen on or off.</summary>
    public bool ShowsActivity(ProcessRecord process)
    {
        foreach (var app in packages.Apps)
        {
            if (Visible.Contains(app) && process.IsMainProcessOf(app))
                return true;
        }

        return false;
    }

    /// <summary>Returns null if the process cannot be started.</summary>
    public ProcessRecord? Start(Name name, InstalledApp app, bool isolated)
    {
        using var _ = trace.Call("ActivityManagerService.startProcessLocked");
        if (settings.Frozen.Contains(app))
            return null;
        if (setup.Unstartable.Contains(name))
        {
            // Android answers a failed fork with a force-stop of the package.
            clock.Post(TimerKind.StartFailure, new ProcessRecord { Name = name, App = app });
            return null;
        }

        if (!isolated)
            crashTimes[app] = Clock.Never;
        var process = new ProcessRecord
        {
            Name = name,
            App = app,
            Isolated = isolated,
        };
        Filed.Insert(PlaceFor(process), process);
        uids.Join(process);
        kernel.Fork(process);
        trace.Leaf("mPidsSelfLocked.put");
        clock.Post(TimerKind.ProcessStartTimeout, process, AttachTimeout);
        return process;
    }

    /// <summary>Drops whichever record is filed under the name and uid of <paramref name="process"/>.</summary>
    public void DropName(ProcessRecord process)
    {
        if (Holder(process) is not { } holder)
            return;
        Filed.Remove(holder);
        uids.Leave(holder);
        lines.ProcessDropped(holder);
        foreach (var app in packages.Apps)
        {
            if (holder.IsMainProcessOf(app))
                Visible.Remove(app);
        }
    }

    public void DropAfterCleanUp(ProcessRecord process)
    {
        if (Holder(process) is not { } holder)
            return;
        if (holder == process)
            DropName(process);
        else if (platform.CleanUpOfReplacedProcess == ReplacedProcessCleanUp.ReleasesSuccessorUid)
            uids.Leave(holder);
        else if (
            platform.CleanUpOfReplacedProcess == ReplacedProcessCleanUp.DropsSuccessor
            && audit.Strikes(Defect.MissedProcess, holder.Name!, "has just started, and the system forgets its name")
        )
            DropName(process);
    }

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.List(Filed);
        Visible.Transfer(codec);
    }

    private int PlaceFor(ProcessRecord process)
    {
        var index = 0;
        while (index < Filed.Count && Filed[index].Name != process.Name)
            index++;
        while (index < Filed.Count && Filed[index].Name == process.Name && Filed[index].Uid <= process.Uid)
            index++;
        return index;
    }
}
