using System.IO.Hashing;

namespace ServiceLaunch.Runtime;

/// <summary>
/// Saves and loads all of a device's state. A snapshot is the time, then the state proper, then pids and interchangeable names. Only the middle
/// part decides what the device can do next, so only that is fingerprinted.
/// </summary>
internal sealed class Snapshots(
    DeviceOptions options,
    PackageManager packages,
    Clock clock,
    ProcessTable processes,
    ProcessList processList,
    ServiceTables services,
    ActiveUids uids,
    ForegroundApps foregroundApps,
    CrashTimes crashTimes,
    ScriptCounters scriptCounters)
{
    private readonly StateCodec codec = new(packages, options.Interchangeable);

    /// <summary>The bytes are good until the next call.</summary>
    public ReadOnlySpan<byte> Save(long salt, out ulong fingerprint)
    {
        codec.BeginWriting();
        var state = Transfer();
        fingerprint = XxHash3.HashToUInt64(codec.Written[state], salt);
        return codec.Written;
    }

    public void Load(ReadOnlySpan<byte> snapshot)
    {
        codec.BeginReading(snapshot);
        Transfer();
    }

    private Range Transfer()
    {
        codec.Field(ref clock.Elapsed);
        codec.Begin(clock.Now);
        var start = codec.Position;
        codec.List(processes.Known);
        processList.Transfer(codec);
        services.Transfer(codec);
        codec.List(clock.Timers);
        uids.Transfer(codec);
        codec.List(foregroundApps.Listed);
        crashTimes.Transfer(codec);
        scriptCounters.Transfer(codec);
        var end = codec.Position;
        codec.Field(ref processes.LastPid);
        foreach (var process in codec.Processes) codec.Field(ref process.Pid);
        foreach (var dispatcher in codec.Nameless) codec.Field(ref dispatcher.Name);
        return start..end;
    }
}
