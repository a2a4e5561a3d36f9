namespace ServiceLaunch.Runtime;

/// <summary>A uid's place on the temporary allowlist.</summary>
internal sealed class Allowance() : Record(RecordKind.Allowance)
{
    public int Uid;
    public long End;
    public bool EndIsSet;
    public bool PermitsForegroundStarts;

    public override void Transfer(StateCodec codec)
    {
        codec.Field(ref Uid);
        codec.Moment(ref End);
        codec.Byte(ref EndIsSet);
        codec.Byte(ref PermitsForegroundStarts);
    }
}
