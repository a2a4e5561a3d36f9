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
    public bool CallerIsRestricted;

    /// <summary>From starts and from startForeground, and on older levels from binds too.</summary>
    public ForegroundCredit Credit;

    /// <summary>From calls of bindService, on levels that keep those apart.</summary>
    public ForegroundCredit FromBind;

    /// <summary>From being bound at a start or at startForeground, on the same levels.</summary>
    public ForegroundCredit WhileBound;

    /// <summary>When a caller was last looked at, on levels that do not look again at once.</summary>
    public long CreditedAt;

    public long ShortSince;
    public int ShortStartId;

    public void ForgetStartReasons() => Credit.Start = FromBind.Start = WhileBound.Start = StartReason.Denied;

    public void ForgetCredit() => (Credit, FromBind, WhileBound, CreditedAt) = (default, default, default, Clock.Never);

    public void Transfer<TWay>(StateCodec<TWay> codec, ServiceRecord service)
    {
        var keepsMore =
            !codec.Reading
            && (
                CreditedAt != Clock.Never
                || FromBind.Start != StartReason.Denied
                || FromBind.WhileInUse
                || WhileBound.Start != StartReason.Denied
                || WhileBound.WhileInUse
            );
        codec.Bits(ref HasEntered, ref CallerIsRestricted, ref keepsMore);
        Credit.Transfer(codec);
        codec.Past(ref CreatedAt, CallersCreditLasts + 1);
        if (keepsMore)
        {
            FromBind.Transfer(codec);
            WhileBound.Transfer(codec);
            codec.Past(ref CreditedAt, CallersCreditLasts + 1);
        }
        else
        {
            (FromBind, WhileBound, CreditedAt) = (default, default, Clock.Never);
        }

        if (!HasEntered)
        {
            (Types, ShortSince, ShortStartId) = (ForegroundTypes.None, Clock.Never, 0);
            return;
        }

        codec.Field(ref Types);
        codec.Past(ref ShortSince);
        codec.StartId(ref ShortStartId, service);
    }
}
