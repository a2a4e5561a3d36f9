namespace ServiceLaunch.Runtime;

/// <summary>
/// Whether a service may enter the foreground, by what it remembers of its callers
/// (ActiveServices.setFgsRestrictionLocked).
/// </summary>
internal sealed class ForegroundStartPolicy(
    Platform platform,
    PackageManager packages,
    BroadcastLines lines,
    ForegroundRights rights,
    Clock clock,
    Audit audit
)
{
    public const string NotAllowed = "ForegroundServiceStartNotAllowedException";

    /// <summary>Lets the service enter the foreground later if <paramref name="uid"/> could start one now.</summary>
    public void Credit(ServiceRecord service, int uid)
    {
        if (!platform.RestrictsForegroundStarts)
            return;
        Add(ref service.Foreground.Credit, service, uid);
        if (platform.KeepsBindCreditApart)
            CreditBindings(service, uid);
    }

    public void CreditBind(ServiceRecord service, int uid)
    {
        if (platform.KeepsBindCreditApart)
            Add(ref service.Foreground.FromBind, service, uid);
        else
            Credit(service, uid);
    }

    /// <summary>Decides, as a service calls startForeground, whether its own app must qualify.</summary>
    public void Reconsider(ServiceRecord service, bool isTimeLimited)
    {
        if (!platform.RestrictsForegroundStarts)
            return;
        ref var status = ref service.Foreground;
        if (service.IsShortService || isTimeLimited)
        {
            status.ForgetStartReasons();
        }
        else if (status.HasEntered)
        {
            if (!platform.ChecksEachRepeatedStartForeground && IsRecent(status.CreditedAt))
                return;
        }
        else if (IsRecent(status.CreatedAt))
        {
            if (!service.StartRequested && platform.KeepsBindCreditApart)
                CreditBoundService(service);
            return;
        }
        else
        {
            status.ForgetCredit();
        }

        Credit(service, service.Uid);
    }

    /// <summary>ServiceRecord.getFgsAllowStart.</summary>
    public StartReason ReasonOf(ServiceRecord service)
    {
        ref var status = ref service.Foreground;
        if (status.Credit.Start != StartReason.Denied)
            return status.Credit.Start;
        var bindCounts =
            status.FromBind.Start != StartReason.Denied && !packages.Targets(service.Uid, TargetSdk.BindGivesNoCredit);
        return bindCounts ? status.FromBind.Start : status.WhileBound.Start;
    }

    /// <summary>ServiceRecord.getFgsAllowWiu_forStart.</summary>
    public bool AllowsWhileInUse(ServiceRecord service)
    {
        ref var status = ref service.Foreground;
        var isNewLogic = platform.KeepsBindCreditApart && packages.Targets(service.Uid, TargetSdk.BindGivesNoCredit);
        return status.Credit.WhileInUse || (isNewLogic ? status.WhileBound : status.FromBind).WhileInUse;
    }

    public Thrown? RefusalOfStart(ServiceRecord service) =>
        Refusal(service, service.Foreground.CallerIsRestricted, "startForegroundService()");

    public Thrown? RefusalOfEntry(ServiceRecord service) =>
        Refusal(
            service,
            service.Foreground.CallerIsRestricted || platform.KeepsBindCreditApart,
            "Service.startForeground()"
        );

    /// <summary>ActiveServices.shouldAllowBootCompletedStart.</summary>
    public Thrown? RefusalFromBoot(ServiceRecord service, ForegroundTypes types)
    {
        var isFromBoot = ReasonOf(service) == StartReason.Boot;
        if (
            !(isFromBoot || service.HasCause(Defect.SecondStartPassesBoot))
            || !packages.Targets(service.Uid, TargetSdk.BootTypes)
        )
            return null;
        service.Causes &= ~Defect.SecondStartPassesBoot.Bit;
        var barred = types & ~ForegroundTypePolicy.AllowedFromBoot;
        if (barred == ForegroundTypes.None && types != ForegroundTypes.None)
            return null;
        var loophole =
            !isFromBoot ? Defect.SecondStartPassesBoot
            : barred != types ? Defect.AllowedTypeLetsBarredThrough
            : null;
        var passes =
            loophole is not null && audit.Strikes(loophole, service.Name, "gets a type that boot may not start");
        return passes
            ? null
            : new(NotAllowed, $"FGS type {ForegroundTypeCheck.Label(types)} not allowed to start from BOOT_COMPLETED!");
    }

    private Thrown? Refusal(ServiceRecord service, bool callerIsRestricted, string call) =>
        callerIsRestricted
        && ReasonOf(service) == StartReason.Denied
        && packages.Targets(service.Uid, TargetSdk.ForegroundStartRestriction)
            ? new(NotAllowed, $"{call} not allowed due to mAllowStartForeground false: service {service.Name}")
            : null;

    private bool IsRecent(long time) => clock.Now - time <= ForegroundStatus.CallersCreditLasts;

    private void Add(ref ForegroundCredit credit, ServiceRecord service, int uid)
    {
        if (!platform.ChecksEachRepeatedStartForeground)
            service.Foreground.CreditedAt = clock.Now;
        if (credit.Start == StartReason.Denied)
        {
            credit.Start = rights.ReasonToStart(uid);
            NoteSecondStartFromBoot(service, uid, credit.Start);
        }

        // It is left unset where nothing can read it, so that fewer states differ.
        if (
            (service.Declared.Info.ForegroundTypes & ForegroundTypePolicy.WhileInUse) != 0
            || platform.KeepsBindCreditApart
        )
            credit.WhileInUse = credit.WhileInUse || rights.IsInUse(uid);
    }

    /// <summary>
    /// The first start from a boot receiver gives its app a better reason than boot, which the next one takes.
    /// </summary>
    private void NoteSecondStartFromBoot(ServiceRecord service, int uid, StartReason reason)
    {
        if (
            reason == StartReason.Other
            && lines.IsReceivingBoot(uid)
            && platform.BarsTypesFromBoot
            && rights.OwesRightToItsOwnStart(uid)
        )
            service.Causes |= Defect.SecondStartPassesBoot.Bit;
    }

    /// <summary>
    /// A service that is only bound is looked at when it calls startForeground, but that is noted apart.
    /// </summary>
    private void CreditBoundService(ServiceRecord service)
    {
        var now = service.Foreground.Credit;
        Add(ref now, service, service.Uid);
        ref var noted = ref service.Foreground.WhileBound;
        noted.WhileInUse |= now.WhileInUse;
        if (noted.Start == StartReason.Denied)
            noted.Start = now.Start;
        CreditBindings(service, service.Uid);
    }

    private void CreditBindings(ServiceRecord service, int uid)
    {
        ref var noted = ref service.Foreground.WhileBound;
        noted.WhileInUse = noted.WhileInUse || rights.IsInUseThroughClients(uid);
        if (noted is { Start: StartReason.Denied, WhileInUse: true })
            noted.Start = StartReason.Other;
    }
}
