namespace ServiceLaunch.Runtime;

/// <summary>
/// What the system does on its own around each piece of work: refresh importance, fire due timers, end idle isolated
/// processes.
/// </summary>
internal sealed class SystemTimers(
    ActiveUids uids,
    ShortServices shortServices,
    ServiceRestarts restarts,
    ProcessDeaths deaths,
    DelayedStarts delayedStarts,
    DueRestarts dueRestarts,
    AppErrors errors,
    StartTimeouts startTimeouts,
    CallbackTimeouts callbackTimeouts,
    ForegroundTimeouts foregroundTimeouts,
    ForegroundDemotions demotions,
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

        deaths.KillIdleIsolatedProcesses();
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
                errors.OrderCrash(process);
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
                uids.Extend(allowance);
                break;
            case (TimerKind.EndAllowance, Allowance allowance):
                uids.EndIfDue(allowance);
                break;
            case (TimerKind.Unblock, ProcessRecord process):
                process.Thread.Blocked = false;
                break;
            default:
                throw new InvalidOperationException($"A {kind} timer has the wrong subject.");
        }
    }
}
