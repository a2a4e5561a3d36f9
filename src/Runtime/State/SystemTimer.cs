namespace ServiceLaunch.Runtime;

/// <summary>A message on one of the system's handlers.</summary>
internal sealed class SystemTimer() : Record(RecordKind.Timer)
{
    public TimerKind Kind;
    public long Due;
    public Record? Subject;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Byte(ref Kind);
        codec.Moment(ref Due);
        codec.Ref(ref Subject);
    }
}
