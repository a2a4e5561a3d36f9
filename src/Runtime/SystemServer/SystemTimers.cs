namespace ServiceLaunch.Runtime;

/// <summary>
/// What the system does on its own around each piece of work: refresh importance, fire due timers, end idle isolated
/// processes.
/// </summary>
internal sealed class SystemTimers(
    Clock clock,
    OomAdjuster oomAdjuster,
    ActiveServices services,
    ProcessDeaths deaths,
    AppErrors errors,
    ActiveUids uids,
    IdleUids idleUids,
    ForegroundApps foregroundApps
)
{
    /// <summary>
    /// A refresh changes nothing unless the system has worked since the last. It is never stale between steps.
    /// </summary>
    private bool isStale;

    public void BeforeWork()
    {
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
                deaths.StartTimedOut(process);
                break;
            case (TimerKind.CallbackTimeout, ProcessRecord process):
                services.Execution.OnTimer(process);
                break;
            case (TimerKind.Restart, ServiceRecord service):
                services.Restarts.OnTimer(service);
                break;
            case (TimerKind.RespaceRestarts, _):
                services.Restarts.Respace();
                break;
            case (TimerKind.BackgroundStartTimeout or TimerKind.FillBackgroundSlot, _):
                services.Background.FillSlots();
                break;
            case (TimerKind.ForegroundDeadline, ServiceRecord service):
                services.Deadline.OnTimer(service);
                break;
            case (TimerKind.ForegroundAnr, ProcessRecord process):
                services.Deadline.RaiseAnr(process);
                break;
            case (TimerKind.ForegroundCrash, ProcessRecord process):
                errors.OrderCrash(process);
                break;
            case (TimerKind.ShortServiceTimeout, ServiceRecord service):
                services.Short.OnTimeout(service);
                break;
            case (TimerKind.ShortServiceAnr, ServiceRecord service):
                services.Short.OnAnrTimeout(service);
                break;
            case (TimerKind.UpdateForegroundApps, _):
                foregroundApps.OnTimer();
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
