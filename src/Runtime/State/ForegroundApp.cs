namespace ServiceLaunch.Runtime;

/// <summary>An app that has, or lately had, a foreground service.</summary>
internal sealed class ForegroundApp() : Record(RecordKind.ForegroundApp)
{
    /// <summary>An app stays listed for this long at least, unless the user has seen it on top.</summary>
    public const long ShortestListing = 2000;

    public InstalledApp App = null!;
    public int ServiceCount;
    public long ListedAt;
    public bool OnTop;
    public bool WasOnTop;

    /// <summary>Its count has been down to zero. Android does not take this back when the count rises again.</summary>
    public bool HasEnded;

    public void Transfer<TWay>(StateCodec<TWay> codec)
    {
        codec.Field(ref App);
        codec.Field(ref ServiceCount);
        codec.Past(ref ListedAt, ShortestListing);
        codec.Bits(ref OnTop, ref WasOnTop, ref HasEnded);
    }
}
