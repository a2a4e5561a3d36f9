namespace ServiceLaunch.Runtime;

/// <summary>
/// A piece of a device's state. Loading a snapshot reuses old records, so <see cref="Transfer"/> must set every field
/// that can still be read.
/// </summary>
internal abstract class Record(RecordKind recordKind)
{
    public readonly RecordKind RecordKind = recordKind;

    /// <summary>The number that <see cref="StateCodec"/> last gave it.</summary>
    public long Mark;

    public abstract void Transfer(StateCodec codec);
}
