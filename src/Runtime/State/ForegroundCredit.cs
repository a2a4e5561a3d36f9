namespace ServiceLaunch.Runtime;

/// <summary>
/// What a service remembers of the apps that asked for it. Once given, neither part is taken back by a later caller.
/// </summary>
internal struct ForegroundCredit
{
    public StartReason Start;

    /// <summary>It may use the permissions that count only while its app is in use.</summary>
    public bool WhileInUse;

    public void Transfer<TWay>(FieldCodec<TWay> codec)
    {
        var packed = ((int)Start << 1) | (WhileInUse ? 1 : 0);
        codec.Field(ref packed);
        (Start, WhileInUse) = ((StartReason)(packed >> 1), (packed & 1) != 0);
    }
}
