namespace ServiceLaunch.Runtime;

/// <summary>A broadcast to one receiver, from its sending until the receiver has finished with it.</summary>
internal sealed class BroadcastRecord() : Record(RecordKind.Broadcast)
{
    /// <summary>How long a token lets its process count as in use.</summary>
    public const long TokenTime = 10_000;

    public InstalledReceiver Receiver = null!;
    public BroadcastCause Cause;
    public Intent? Intent;

    /// <summary>It has had its turn, and the others for its process wait until it is over.</summary>
    public bool IsCurrent;
    public bool Delivered;

    /// <summary>It has given a token whose time starts to run out only when the receiver finishes.</summary>
    public bool HoldsToken;
    public long TurnAt;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Field(ref Receiver);
        codec.Byte(ref Cause);
        codec.Field(ref Intent);
        codec.Bits(ref IsCurrent, ref Delivered, ref HoldsToken);
        codec.Past(ref TurnAt, TokenTime);
    }
}
