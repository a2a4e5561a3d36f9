namespace ServiceLaunch.Runtime;

/// <summary>The table of process records by name and uid, and which apps are visible.</summary>
internal sealed class ProcessList(
    DeviceSetup setup,
    Platform platform,
    PackageManager packages,
    ProcessTable kernel,
    ActiveUids uids,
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
        if (Find(app.Package, app.Uid) is { } process)
            process.AddPackage(app);
        else if (Start(app.Package, app, isolated: false) is null)
            Visible.Remove(app);
    }

    /// <summary>Returns null if the process cannot be started.</summary>
    public ProcessRecord? Start(Name name, InstalledApp app, bool isolated)
    {
        using var _ = trace.Call("ActivityManagerService.startProcessLocked");
        if (setup.Unstartable.Contains(name))
            return null;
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
        if (packages.FindApp(holder.Name) is { } app && app.Uid == holder.Uid)
            Visible.Remove(app);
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

    public void Transfer(StateCodec codec)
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
