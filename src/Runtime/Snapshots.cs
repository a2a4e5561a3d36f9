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
    private readonly StateCodec<Saving> saver = new(packages, options);
    private readonly StateCodec<Loading> loader = new(packages, options);

    /// <summary>The bytes are good until the next call.</summary>
    public ReadOnlySpan<byte> Save(long salt, out ulong fingerprint)
    {
        saver.BeginWriting();
        saver.Aside.BeginWriting();
        Transfer(saver);
        fingerprint = XxHash64.HashToUInt64(saver.Written, salt);
        var length = saver.Written.Length;
        var rest = saver.Extend(saver.Aside.Written.Length + sizeof(int));
        saver.Aside.Written.CopyTo(rest);
        BinaryPrimitives.WriteInt32LittleEndian(rest[^sizeof(int)..], length);
        return saver.Written;
    }

    public void Load(ReadOnlySpan<byte> snapshot)
    {
        var length = BinaryPrimitives.ReadInt32LittleEndian(snapshot[^sizeof(int)..]);
        loader.BeginReading(snapshot[..length]);
        loader.Aside.BeginReading(snapshot[length..]);
        Transfer(loader);
    }

    private void Transfer<TWay>(StateCodec<TWay> codec)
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
