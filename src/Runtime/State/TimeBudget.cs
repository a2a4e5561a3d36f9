namespace ServiceLaunch.Runtime;

/// <summary>
/// How much of its six hours a uid has used for one foreground type (ServiceRecord.TimeLimitedFgsInfo). Android clears
/// a time to 0, which is also the moment of boot, and sometimes goes on to count from it.
/// </summary>
internal sealed class TimeBudget() : Record(RecordKind.TimeBudget)
{
    public const long Day = 24 * 3_600_000;

    public int Uid;
    public ForegroundTypes Type;
    public int RunningServices;
    public long DayBeganAt;
    public long ChargedUntil;
    public long Used;
    public long ExhaustedAt;

    public void Charge(long now) => (Used, ChargedUntil) = (Used + now - ChargedUntil, now);

    public void ServiceEntered(long now)
    {
        if (++RunningServices == 1)
            DayBeganAt = now;
        ChargedUntil = now;
    }

    public void ServiceLeft()
    {
        RunningServices = Math.Max(0, RunningServices - 1);
        if (RunningServices == 0)
            ChargedUntil = Clock.Never;
    }

    public void Renew() =>
        (RunningServices, DayBeganAt, ChargedUntil, Used, ExhaustedAt) = (0, Clock.Never, Clock.Never, 0, Clock.Never);

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Field(ref Uid);
        codec.Field(ref Type);
        codec.Field(ref RunningServices);
        codec.Past(ref DayBeganAt, Day + 1);
        codec.Past(ref ChargedUntil);
        codec.Field(ref Used);
        codec.Past(ref ExhaustedAt);
    }
}
