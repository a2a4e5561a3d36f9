namespace ServiceLaunch.Runtime;

/// <summary>A uid's place on the temporary allowlist, and its permit for foreground starts.</summary>
internal sealed class Allowance() : Record(RecordKind.Allowance)
{
    public int Uid;
    public long End;
    public bool EndIsSet;

    /// <summary>The reason of the permit, which holds up to and including <see cref="PermitEnd"/>.</summary>
    public StartReason Permit;
    public long PermitEnd;

    /// <summary>The latest grant, which a timer carries out within the same step. So it is not saved.</summary>
    public (long Duration, StartReason Permit) Latest;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Field(ref Uid);
        codec.Moment(ref End);
        codec.Byte(ref EndIsSet);
        codec.Byte(ref Permit);
        if (Permit != StartReason.Denied)
            codec.Moment(ref PermitEnd);
    }
}
