using ServiceLaunch.Generation;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Conformance;

/// <summary>One scenario on a driver, from its reset on, with the judge looking at each reply.</summary>
internal sealed class DriverRun
{
    private const int MostStepsInPause = 2000;

    private readonly DriverSession driver;
    private readonly Judge judge;
    private readonly List<Step> sent = [];
    private bool hasBroken;

    public DriverRun(DriverSession driver, DriverCapabilities capabilities, DeviceSetup setup, JudgeOptions options)
    {
        var reply = driver.Reset(setup);
        (this.driver, DriverCapabilities, judge) = (driver, capabilities, new(driver.Hello, setup, options));
        if (reply.Error is { } why)
            Skip($"the driver refused the reset: {Excerpt.Of(why)}");
        else
            judge.ObserveReset(reply);
    }

    public DriverCapabilities DriverCapabilities { get; }

    public bool IsOver => hasBroken || judge.IsOver || (judge.HasDeviated && driver.IsFragile);

    /// <summary>The steps that were sent, with their processes by name.</summary>
    public Sample Sent => new(judge.Setup, sent);

    /// <summary>The processes whose main threads are not to run.</summary>
    public HashSet<Name> Stalled { get; } = [];

    /// <summary>A device that fits the replies so far. It is good until the next call.</summary>
    public Device Witness() => judge.Witness();

    public bool IsPossible(Step step) => Witness().Refusal(step) is null;

    public void Skip(string reason)
    {
        FinishStretch();
        judge.Skip(reason);
    }

    /// <summary>
    /// Sends a step unless it is impossible, or unfair, in which case the objection is returned. The driver may still
    /// refuse it, since the witness is only one of the devices that fit; the judge allows for that.
    /// </summary>
    public string? Take(Step step)
    {
        if (IsOver || judge.HasLostTargetOf(step))
            return null;
        if (step.Op is Op.Settle or Op.Wait && (Stalled.Count > 0 || !driver.Hello.Ops.Contains(step.Op)))
            return Pause(step, enabled => enabled[0]);
        var device = Witness();
        if (device.Refusal(step) is not null)
            return null;
        var process = step.NamesProcess ? device.Part<ProcessTable>().Find(step) : null;
        var byName = step with { Pid = 0, Process = process?.Name };
        var request = driver.Hello.Stepped ? step with { Pid = process?.Pid ?? 0, Process = null } : byName;
        if (DriverCapabilities.Objection(device, step) is { } objection)
            return objection;
        sent.Add(byName);
        Send(request);
        return null;
    }

    /// <summary>Takes steps in turn, passing over those that are impossible, until one is unfair.</summary>
    public DriverRun Play(IEnumerable<Step> steps)
    {
        if (steps.Select(Take).FirstOrDefault(objection => objection is not null) is { } unfair)
            Skip(unfair);
        return this;
    }

    /// <summary>The run and notice steps that can be taken now.</summary>
    public List<Step> Enabled() =>
        [
            .. Witness()
                .Processes.Where(process => !process.Thread.Alive || !Stalled.Contains(process.Name!))
                .Select(Scheduler.EnabledFor)
                .OfType<Step>(),
        ];

    /// <summary>Takes a settle or a wait as single steps, in an order of the caller's choice.</summary>
    public string? Pause(Step step, Func<List<Step>, Step> pick)
    {
        var end = Witness().Time + step.Ms;
        for (var count = 0; !IsOver; count++)
        {
            if (count == MostStepsInPause)
                return "the device does not go quiet in this scenario";
            var (enabled, device) = (Enabled(), Witness());
            if (enabled.Count == 0 && device.Time == end)
                break;
            if (Take(enabled.Count > 0 ? pick(enabled) : device.AdvanceWithin(end - device.Time)) is { } objection)
                return objection;
        }

        return null;
    }

    public Judgement Conclude()
    {
        FinishStretch();
        if (judge.HasDeviated && !hasBroken)
            driver.CheckInStep();
        return judge.Conclude() with { Sent = sent };
    }

    /// <summary>After a deviation, brings in the callbacks that are still due, which tell what it is.</summary>
    private void FinishStretch()
    {
        if (!judge.AwaitsPause || hasBroken || judge.IsOver || !driver.Hello.Ops.Contains(Op.Settle))
            return;
        sent.Add(Step.Settle);
        Send(Step.Settle);
    }

    /// <summary>
    /// A driver that has gone astray may well break, and that is only one more sign of the same fault.
    /// </summary>
    private void Send(Step request)
    {
        try
        {
            judge.Observe(request, driver.Send(request));
        }
        catch (DriverException e) when (judge.HasDeviated && e is { IsHang: false, IsOutOfStep: false })
        {
            hasBroken = true;
            driver.Forgive(e);
        }
    }
}
