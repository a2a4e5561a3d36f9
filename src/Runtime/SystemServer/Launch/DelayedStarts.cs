namespace ServiceLaunch.Runtime;

/// <summary>Carries out the starts that wait for a background slot, as slots come free.</summary>
internal sealed class DelayedStarts
{
    private readonly ServiceTables tables;
    private readonly BackgroundSlots slots;
    private readonly ServiceStarts starts;
    private readonly Clock clock;
    private readonly CallTrace trace;

    public DelayedStarts(
        ServiceTables tables,
        BackgroundSlots slots,
        ServiceStarts starts,
        Clock clock,
        CallTrace trace
    )
    {
        (this.tables, this.slots, this.starts, this.clock, this.trace) = (tables, slots, starts, clock, trace);
        slots.Changed += FillSlots;
    }

    public void FillSlots()
    {
        using var _ = trace.Call("ServiceMap.rescheduleDelayedStartsLocked");
        clock.Cancel(TimerKind.BackgroundStartTimeout);
        var holders = tables.StartingBackground;
        for (var i = holders.Count - 1; i >= 0; i--)
        {
            if (holders[i].BackgroundStartEnd <= clock.Now)
                holders.RemoveAt(i);
        }

        while (tables.Delayed.Count > 0 && slots.HasFreeSlot)
        {
            var service = tables.Delayed.RemoveAt(0);
            service.Delayed = false;
            if (service.PendingStarts.Count > 0)
                starts.Proceed(service, forForeground: false, takesSlot: true);
        }

        if (holders.Count > 0)
            clock.PostAt(Math.Max(clock.Now, holders[0].BackgroundStartEnd), TimerKind.BackgroundStartTimeout);
    }
}
