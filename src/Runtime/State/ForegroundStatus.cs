namespace ServiceLaunch.Runtime;

/// <summary>The part of a service record that the checks on foreground starts and types keep.</summary>
internal struct ForegroundStatus
{
    /// <summary>
    /// For this long after its record was made, a service may enter the foreground on its callers' credit.
    /// </summary>
    public const long CallersCreditLasts = 10_000;

    /// <summary>What it last entered the foreground as.</summary>
    public ForegroundTypes Types;
    public bool HasEntered;
    public long CreatedAt;

    /// <summary>Some caller was in a position to start a foreground service.</summary>
    public bool Allowed;
    public bool AllowedWhileInUse;
    public bool CallerIsRestricted;

    public long ShortSince;
    public int ShortStartId;

    public void Transfer(StateCodec codec, ServiceRecord service)
    {
        codec.Bits(ref HasEntered, ref Allowed, ref AllowedWhileInUse, ref CallerIsRestricted);
        codec.Past(ref CreatedAt, CallersCreditLasts + 1);
        if (!HasEntered)
        {
            (Types, ShortSince, ShortStartId) = (ForegroundTypes.None, Clock.Never, 0);
            return;
        }

        var types = (int)Types;
        codec.Field(ref types);
        Types = (ForegroundTypes)types;
        codec.Past(ref ShortSince);
        codec.StartId(ref ShortStartId, service);
    }
}
