namespace ServiceLaunch.Runtime;

/// <summary>A uid that has a process record, as it was when last looked at.</summary>
internal sealed class UidRecord() : Record(RecordKind.Uid)
{
    public int Uid;
    public int ProcessCount;
    public Importance Importance = Importance.NonExistent;
    public bool Allowlisted;
    public bool MayStartForeground;
    public bool Idle = true;
    public long BackgroundSince;

    public bool IsExempt => Importance <= Importance.BoundForeground || Allowlisted;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Field(ref Uid);
        codec.Field(ref ProcessCount);
        codec.Byte(ref Importance);
        codec.Bits(ref Allowlisted, ref MayStartForeground, ref Idle);
        codec.Past(ref BackgroundSince);
    }
}
