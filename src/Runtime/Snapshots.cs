using System.Buffers.Binary;
using System.IO.Hashing;

namespace ServiceLaunch.Runtime;

/// <summary>
/// Saves and loads all of a device's state. A snapshot is the state proper, then what is kept aside, such as the time
/// and pids, then the length of the first part. Only the first part decides what the device can do next, so only that
/// is fingerprinted.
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
    ScriptCounters scriptCounters,
    TempAllowlist allowlist,
    BroadcastLines lines,
    DeviceSettings settings
)
{
    private readonly StateCodec codec = new(packages, options);

    /// <summary>The bytes are good until the next call.</summary>
    public ReadOnlySpan<byte> Save(long salt, out ulong fingerprint)
    {
        codec.BeginWriting();
        codec.Aside.BeginWriting();
        Transfer();
        fingerprint = XxHash3.HashToUInt64(codec.Written, salt);
        var length = codec.Written.Length;
        var rest = codec.Extend(codec.Aside.Written.Length + sizeof(int));
        codec.Aside.Written.CopyTo(rest);
        BinaryPrimitives.WriteInt32LittleEndian(rest[^sizeof(int)..], length);
        return codec.Written;
    }

    public void Load(ReadOnlySpan<byte> snapshot)
    {
        var length = BinaryPrimitives.ReadInt32LittleEndian(snapshot[^sizeof(int)..]);
        codec.BeginReading(snapshot[..length]);
        codec.Aside.BeginReading(snapshot[length..]);
        Transfer();
    }

    private void Transfer()
    {
        codec.Aside.Field(ref clock.Elapsed);
        codec.Aside.Field(ref processes.LastPid);
        codec.Begin(clock.Now);
        codec.List(processes.Known);
        processList.Transfer(codec);
        services.Transfer(codec);
        codec.List(clock.Timers);
        codec.List(uids.Records);
        codec.List(allowlist.Allowances);
        codec.List(lines.Broadcasts);
        settings.Transfer(codec);
        codec.List(foregroundApps.Listed);
        crashTimes.Transfer(codec);
        scriptCounters.Transfer(codec);
    }
}
