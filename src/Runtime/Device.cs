using Microsoft.Extensions.DependencyInjection;

namespace ServiceLaunch.Runtime;

/// <summary>
/// A simulated device. Nothing happens on it except through <see cref="Apply"/>, and the same steps always give the
/// same events. One thread may use it at a time.
/// </summary>
internal sealed class Device(
    IServiceProvider parts,
    DeviceSetup setup,
    DeviceOptions options,
    Scheduler scheduler,
    Snapshots snapshots,
    DeviceInspector inspector,
    ProcessTable kernel,
    Clock clock,
    EventLog log,
    Audit audit,
    StateRules rules,
    CallTrace trace
)
{
    public DeviceSetup Setup => setup;

    public DeviceInspector Inspector => inspector;

    /// <summary>The events of the last step. The list is reused.</summary>
    public List<Event> Events => log.Events;

    /// <summary>The rules and defects that the last step ran into. The list is reused.</summary>
    public List<Violation> Violations => audit.Violations;

    /// <summary>
    /// The call chain of the last step, or of the boot. It is empty unless <see cref="DeviceOptions.Trace"/> is set.
    /// </summary>
    public IReadOnlyList<TraceEntry> Trace => trace.Entries;

    /// <summary>Milliseconds since the reset.</summary>
    public long Time => clock.Elapsed;

    /// <summary>Milliseconds to the next timer, if there is one.</summary>
    public long? NextTimer => clock.Timers.Count > 0 ? clock.Timers[0].Due - clock.Now : null;

    /// <summary>The same for running the device until it is idle, which does not wait out the six-hour limit.</summary>
    public long? NextTimerWhenLeftAlone => clock.FirstOrdinaryTimer()?.Due - clock.Now;

    /// <summary>
    /// By rising pid, the processes that are alive or not yet cleaned up. The records are good until the next
    /// <see cref="Load"/>.
    /// </summary>
    public RecordList<ProcessRecord> Processes => kernel.Known;

    /// <summary>Whether no main thread can run and no death notice is due.</summary>
    public bool IsQuiet => FirstEnabled is null;

    public Step? FirstEnabled
    {
        get
        {
            foreach (var process in kernel.Known)
            {
                if (Scheduler.EnabledFor(process) is { } step)
                    return step;
            }

            return null;
        }
    }

    /// <summary>
    /// Two devices with the same setup and the same fingerprint can do the same things, apart from pids and the time of
    /// day.
    /// </summary>
    public ulong Fingerprint => snapshots.Fingerprint(0);

    public static Device Boot(DeviceSetup setup, DeviceOptions? options = null)
    {
        var scope = (options?.Parts ?? DeviceParts.Standard).CreateScope().ServiceProvider;
        var request = scope.GetRequiredService<BootRequest>();
        (request.Setup, request.Options) = (setup, options ?? DeviceOptions.Default);
        scope.GetRequiredService<SystemServer>().Run();
        return scope.GetRequiredService<Device>();
    }

    public T Part<T>()
        where T : notnull => parts.GetRequiredService<T>();

    /// <summary>Adds the run and notice steps that the scheduler can take now.</summary>
    public void AddEnabled(List<Step> steps)
    {
        foreach (var process in kernel.Known)
        {
            if (Scheduler.EnabledFor(process) is { } step)
                steps.Add(step);
        }
    }

    /// <summary>Why a step cannot be taken now, or null if it can.</summary>
    public string? Refusal(Step step) => scheduler.Refusal(step);

    /// <summary>
    /// Takes a step that has no <see cref="Refusal"/>. Settle and wait are many steps: see <see cref="Settling"/>.
    /// </summary>
    public void Apply(Step step)
    {
        Forget();
        scheduler.Apply(step);
    }

    /// <summary>
    /// Judges the rules that speak of the end, into <see cref="Violations"/>. The device must be quiet and have no
    /// timer.
    /// </summary>
    public void JudgeAtRest()
    {
        Forget();
        rules.AtRest();
    }

    /// <summary>
    /// All the state as bytes, which are good until the next save or load. <paramref name="salt"/> goes into the
    /// fingerprint only.
    /// </summary>
    public ReadOnlySpan<byte> Save(long salt, out ulong fingerprint)
    {
        fingerprint = snapshots.Fingerprint(salt);
        return snapshots.Complete();
    }

    /// <summary>The snapshot that the last <see cref="Fingerprint"/> was taken of, for less than a save.</summary>
    public ReadOnlySpan<byte> SaveAsFingerprinted() => snapshots.Complete();

    public byte[] Save() => Save(0, out _).ToArray();

    /// <summary>Becomes the device that was saved, which must have had the same setup.</summary>
    public void Load(ReadOnlySpan<byte> snapshot) => snapshots.Load(snapshot);

    public Device Copy()
    {
        var copy = Boot(setup, options);
        copy.Load(Save(0, out _));
        return copy;
    }

    private void Forget()
    {
        log.Events.Clear();
        audit.Violations.Clear();
        trace.Clear();
    }
}
