namespace ServiceLaunch.Runtime;

/// <summary>One start, or one removed task, until the service is done with it.</summary>
internal sealed class StartItem() : Record(RecordKind.Start)
{
    public int Id;

    /// <summary>Null in the start of a restarted sticky service, and for a removed task.</summary>
    public Intent? Intent;
    public bool TaskRemoved;
    public int DeliveryCount;
    public int DoneCount;
    public long DeliveredAt;

    public bool IsPlaceholder => Intent is null && !TaskRemoved;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Field(ref Intent);
        codec.Byte(ref TaskRemoved);
        codec.Field(ref DeliveryCount);
        codec.Field(ref DoneCount);
    }
}
