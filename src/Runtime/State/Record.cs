namespace ServiceLaunch.Runtime;

/// <summary>
/// A piece of a device's state. Each kind has a Transfer method, which <see cref="Records"/> calls. Loading a snapshot
/// reuses old records, so that method must set every field that can still be read.
/// </summary>
internal abstract class Record(RecordKind recordKind)
{
    public readonly RecordKind RecordKind = recordKind;

    /// <summary>The number that a <see cref="StateCodec{TWay}"/> last gave it.</summary>
    public long Mark;
}
