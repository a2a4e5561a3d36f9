namespace ServiceLaunch.Runtime;

/// <summary>
/// What the system does on its own around each piece of work: refresh importance, fire due timers, end unwanted
/// processes.
/// </summary>
internal sealed class SystemTimers(
    TempAllowlist allowlist,
    ShortServices shortServices,
    TimeLimits timeLimits,
    ServiceRestarts restarts,
    ProcessDeaths deaths,
    DelayedStarts delayedStarts,
    DueRestarts dueRestarts,
    BroadcastQueue broadcasts,
    AppErrors errors,
    ForceStops forceStops,
    StartTimeouts startTimeouts,
    CallbackTimeouts callbackTimeouts,
    ForegroundTimeouts foregroundTimeouts,
    ForegroundDemotions demotions,
    BadNotifications badNotifications,
    IdleUids idleUids,
    OomAdjuster oomAdjuster,
    Clock clock
)
{
    /// <summary>
    /// A refresh changes nothing unless the system has worked since the last. It is never stale between steps.
    /// </summary>
    private bool isStale;

    /// <summary>How often the system has been entered. It is no part of the state: a search watches it.</summary>
    public long Entries { get; private set; }

    public void BeforeWork()
    {
        Entries++;
        Refresh();
        isStale = true;
    }

    public void EndOfRequest(long advance)
    {
        Refresh();
        var limit = clock.Now + advance;
        while (clock.TakeDue(limit) is { } timer)
        {
            Fire(timer.Kind, timer.Subject);
            oomAdjuster.Refresh();
        }

        deaths.KillUnwanted();
    }

    private void Refresh()
    {
        if (isStale)
            oomAdjuster.Refresh();
        isStale = false;
    }

    private void Fire(TimerKind kind, Record? subject)
    {
        switch (kind, subject)
        {
            case (TimerKind.ProcessStartTimeout, ProcessRecord process):
                startTimeouts.StartTimedOut(process);
                break;
            case (TimerKind.CallbackTimeout, ProcessRecord process):
                callbackTimeouts.OnTimer(process);
                break;
            case (TimerKind.Restart, ServiceRecord service):
                dueRestarts.OnTimer(service);
                break;
            case (TimerKind.RespaceRestarts, _):
                restarts.Respace();
                break;
            case (TimerKind.BackgroundStartTimeout or TimerKind.FillBackgroundSlot, _):
                delayedStarts.FillSlots();
                break;
            case (TimerKind.ForegroundDeadline, ServiceRecord service):
                foregroundTimeouts.OnDeadline(service);
                break;
            case (TimerKind.ForegroundAnr, ProcessRecord process):
                foregroundTimeouts.RaiseAnr(process);
                break;
            case (TimerKind.ForegroundCrash, ProcessRecord process):
                errors.OrderCrash(process, CrashOrder.MissedDeadline);
                break;
            case (TimerKind.ShortServiceTimeout, ServiceRecord service):
                shortServices.OnTimeout(service);
                break;
            case (TimerKind.ShortServiceAnr, ServiceRecord service):
                foregroundTimeouts.OnShortServiceAnr(service);
                break;
            case (TimerKind.UpdateForegroundApps, _):
                demotions.OnTimer();
                break;
            case (TimerKind.IdleUids, _):
                idleUids.OnTimer();
                break;
            case (TimerKind.ExtendAllowance, Allowance allowance):
                allowlist.Extend(allowance);
                break;
            case (TimerKind.EndAllowance, Allowance allowance):
                allowlist.EndIfDue(allowance);
                break;
            case (TimerKind.Unblock, ProcessRecord process):
                process.Thread.Blocked = false;
                break;
            case (TimerKind.BindApplicationTimeout, ProcessRecord process):
                startTimeouts.ApplicationTimedOut(process);
                break;
            case (TimerKind.StartFailure, ProcessRecord process):
                forceStops.ForceStop(process.App);
                break;
            case (TimerKind.TimeLimit, ServiceRecord service):
                timeLimits.OnTimeout(service);
                break;
            case (TimerKind.TimeLimitCrash, ServiceRecord service):
                foregroundTimeouts.OnTimeLimitCrash(service);
                break;
            case (TimerKind.MissingChannel, ServiceRecord service):
                badNotifications.OnMissingChannel(service);
                break;
            case (TimerKind.BadLayout, ServiceRecord service):
                badNotifications.OnBadLayout(service);
                break;
            case (TimerKind.ForcedKill, ProcessRecord process):
                deaths.Kill(process, DeathReason.System);
                break;
            case (TimerKind.DemoteRestricted, _):
                demotions.DemoteRestricted();
                break;
            case (TimerKind.NextBroadcast, BroadcastRecord broadcast):
                broadcasts.Look(broadcast.Receiver);
                break;
            case (TimerKind.EndToken, ProcessRecord process):
                process.Tokens--;
                break;
            default:
                throw new InvalidOperationException($"A {kind} timer has the wrong subject.");
        }
    }
}
