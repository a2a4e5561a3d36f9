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

    /// <summary>Writes the state down, but puts no snapshot together: most turn out to have been seen before.</summary>
    public ulong Fingerprint(long salt)
    {
        do
        {
            saver.BeginWriting();
            saver.Aside.BeginWriting();
            Transfer(saver);
        } while (!saver.Aside.HasFitted() || !saver.HasFitted(spare: saver.Aside.Length + sizeof(int)));
        return XxHash64.HashToUInt64(saver.Written, salt);
    }

    /// <summary>
    /// The snapshot of the state that was fingerprinted last. It can be had once, and is good until the next.
    /// </summary>
    public ReadOnlySpan<byte> Complete()
    {
        var length = saver.Length;
        var rest = saver.Extend(saver.Aside.Length + sizeof(int));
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
        codec.RareLists(allowlist.Allowances, lines.Broadcasts, foregroundApps.Listed);
        settings.Transfer(codec);
        crashTimes.Transfer(codec);
        scriptCounters.Transfer(codec);
    }
}
