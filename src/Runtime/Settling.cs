namespace ServiceLaunch.Runtime;

/// <summary>
/// Spells settle and wait out as single steps. Each step must be applied before the next is asked for.
/// </summary>
internal static class Settling
{
    /// <summary>
    /// The steps that <paramref name="step"/> stands for: itself, unless it is a settle or a wait. They do not end if
    /// the device never goes quiet. <paramref name="pick"/> chooses among the enabled steps; by default the lowest pid
    /// goes first.
    /// </summary>
    public static IEnumerable<Step> SingleSteps(this Device device, Step step, Func<List<Step>, Step>? pick = null)
    {
        if (step.Op is not (Op.Settle or Op.Wait))
        {
            yield return step;
            yield break;
        }

        var end = device.Time + step.Ms;
        var enabled = new List<Step>();
        while (true)
        {
            enabled.Clear();
            device.AddEnabled(enabled);
            if (enabled.Count > 0)
                yield return pick?.Invoke(enabled) ?? enabled[0];
            else if (device.Time < end)
                yield return device.AdvanceWithin(end - device.Time);
            else
                yield break;
        }
    }

    /// <summary>
    /// The step that moves the clock to the next timer, or by <paramref name="limit"/> if that comes first.
    /// </summary>
    public static Step AdvanceWithin(this Device device, long limit) =>
        new(Op.Advance) { Ms = Math.Min(limit, device.NextTimer ?? limit) };
}
