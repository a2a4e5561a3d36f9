namespace ServiceLaunch.Runtime;

/// <summary>When a process that was started for each app last crashed.</summary>
internal sealed class CrashTimes(PackageManager packages)
{
    /// <summary>A crash sooner than this after the last is a quick crash.</summary>
    public const long QuickInterval = 60_000;

    private readonly long[] times = new long[packages.Apps.Length];

    public ref long this[InstalledApp app] => ref times[app.Index];

    public void EraseUid(int uid)
    {
        foreach (var app in packages.Apps)
        {
            if (app.Uid == uid)
                this[app] = Clock.Never;
        }
    }

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        foreach (ref var time in times.AsSpan())
            codec.Past(ref time, QuickInterval);
    }
}
