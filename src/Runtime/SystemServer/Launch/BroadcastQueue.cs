namespace ServiceLaunch.Runtime;

/// <summary>
/// Hands broadcasts to their receivers, and makes the grants of their causes. It has no timeouts, and holds nothing
/// back.
/// </summary>
internal sealed class BroadcastQueue(
    Platform platform,
    ProcessTable kernel,
    ProcessList processes,
    TempAllowlist allowlist,
    BroadcastLines lines,
    Clock clock,
    Audit audit,
    CallTrace trace
)
{
    public void Send(InstalledReceiver receiver, BroadcastCause cause, Intent intent)
    {
        using var _ = trace.Call("ActivityManagerService.broadcastIntentLocked");
        var broadcast = new BroadcastRecord
        {
            Receiver = receiver,
            Cause = cause,
            Intent = intent,
        };

        // A PendingIntent makes its grant as it is sent (PendingIntentRecord.sendInner).
        if (cause == BroadcastCause.Notification)
            Allowlist(broadcast);
        lines.Join(broadcast);
    }

    /// <summary>
    /// Gives the first broadcast for the process of <paramref name="line"/> its turn, if it can have it.
    /// </summary>
    public void Look(InstalledReceiver line)
    {
        var host = processes.Find(line.Info.Process, line.App.Uid);
        if (
            lines.FirstFor(line.Info.Process, line.App.Uid) is not { IsCurrent: false } next
            || host is { IsUnnoticed: true }
        )
            return;
        using var _ = trace.Call("BroadcastQueue.processNextBroadcastLocked");
        next.IsCurrent = true;
        if (!platform.GrantsAtDelivery && next.Cause != BroadcastCause.Notification)
            Allowlist(next);
        host ??= processes.Start(line.Info.Process, next.Receiver.App, isolated: false);
        if (host is null)
        {
            lines.End(next);
            return;
        }

        host.AddPackage(next.Receiver.App);
        if (GrantOf(next).GivesToken && !platform.GrantsAtDelivery)
        {
            (next.HoldsToken, next.TurnAt) = (true, clock.Now);
            host.Tokens++;
        }

        if (host.Attached)
            Deliver(next, host);
    }

    public void ProcessAttached(ProcessRecord process)
    {
        if (lines.CurrentFor(process) is { Delivered: false } waiting)
            Deliver(waiting, process);
    }

    public void Finish(BroadcastRecord broadcast, ProcessRecord host)
    {
        using var _ = trace.Call("BroadcastQueue.finishReceiverLocked");
        host.Receiving = host.ReceivingForForeground = false;
        if (broadcast.HoldsToken)
            clock.PostAt(Math.Max(clock.Now, broadcast.TurnAt + BroadcastRecord.TokenTime), TimerKind.EndToken, host);
        lines.End(broadcast);
    }

    private void Deliver(BroadcastRecord broadcast, ProcessRecord host)
    {
        if (platform.GrantsAtDelivery)
        {
            if (GrantOf(broadcast).GivesToken)
            {
                host.Tokens++;
                clock.Post(TimerKind.EndToken, host, BroadcastRecord.TokenTime);
            }

            if (broadcast.Cause != BroadcastCause.Notification)
                Allowlist(broadcast);
        }

        broadcast.Delivered = host.Receiving = true;
        host.ReceivingForForeground = broadcast.Cause is BroadcastCause.Push or BroadcastCause.MediaButton;
        kernel.Send(host, new Message { Kind = MessageKind.Receiver, Broadcast = broadcast });
    }

    private BroadcastGrant GrantOf(BroadcastRecord broadcast) =>
        platform.GrantOf(broadcast.Cause, broadcast.Receiver.App.Info.TargetSdk);

    private void Allowlist(BroadcastRecord broadcast)
    {
        var (grant, app) = (GrantOf(broadcast), broadcast.Receiver.App);
        var isVoid =
            broadcast.Cause == BroadcastCause.IdleAlarm && grant.Duration == 0 && platform.IdleAlarmGrantsNothing;
        if (
            isVoid
            && !audit.Strikes(
                Defect.IdleAlarmGrantsNothing,
                app.Package,
                "is woken by an alarm, but is not put on the allowlist"
            )
        )
            grant = platform.GrantOf(BroadcastCause.ExactAlarm, app.Info.TargetSdk) with
            {
                PermitsForegroundStarts = false,
            };
        if (grant.Duration == 0)
            return;
        var reason =
            broadcast.Cause == BroadcastCause.Boot && platform.BarsTypesFromBoot ? StartReason.Boot : StartReason.Other;
        allowlist.Grant(app.Uid, grant.Duration, grant.PermitsForegroundStarts ? reason : StartReason.Denied);
    }
}
