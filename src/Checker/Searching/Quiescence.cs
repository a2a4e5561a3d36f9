using ServiceLaunch.Runtime;

namespace ServiceLaunch.Searching;

/// <summary>Leaves a device alone, in the plainest order, to see how it ends.</summary>
internal static class Quiescence
{
    /// <summary>
    /// Far more than the longest finite chain of restarts: sixteen crashes of each of a dozen services.
    /// </summary>
    private const int MostSteps = 2000;

    /// <summary>How much of an endless run is shown.</summary>
    private const int ShownSteps = 24;

    /// <summary>
    /// Whether callbacks can cause callbacks without time passing. Only then can a device fail to settle.
    /// </summary>
    public static bool CanLoop(this DeviceSetup setup) =>
        setup.ScriptedCalls.Any(call =>
            call.Times is null && call.Op is Op.StartService or Op.StartForegroundService or Op.BindService
        );

    /// <summary>
    /// Launches the first app and runs it up to its Application.onCreate, which can happen in only one order. Returns
    /// the steps.
    /// </summary>
    public static List<Step> LaunchFirstApp(this Device device)
    {
        List<Step> steps = [new(Op.Launch) { Package = device.Setup.Apps[0].Package }];
        device.Apply(steps[0]);
        while (
            device.Processes is [{ Thread: { Applications: var made, CanRun: true } } first, ..]
            && !made.Contains(first.App)
        )
        {
            steps.Add(device.FirstEnabled!);
            device.Apply(steps[^1]);
        }

        return steps;
    }

    /// <summary>
    /// Settles the device and, with <paramref name="withTime"/>, runs its timers out and judges it at rest. The steps
    /// are added to
    /// <paramref name="taken"/>, and each violation is passed on while they end with the step that shows it. False if
    /// it never ends.
    /// </summary>
    public static bool RunToQuiescence(
        this Device device,
        List<Step> taken,
        Action<Violation> report,
        bool withTime = true,
        Action? afterStep = null
    )
    {
        var (start, culprit) = (taken.Count, (Name?)null);
        while (
            (
                device.FirstEnabled
                ?? (withTime && device.NextTimerWhenLeftAlone is { } ms ? device.AdvanceWithin(ms) : null)
            )
                is { } step
        )
        {
            // A delay that quadruples for ever soon outgrows any clock.
            if (taken.Count - start == MostSteps || device.Time > long.MaxValue / 1024)
            {
                taken.RemoveRange(start + ShownSteps, Math.Max(0, taken.Count - start - ShownSteps));
                report(NeverQuiet(culprit ?? device.Setup.Apps[0].Package));
                return false;
            }

            taken.Add(step);
            device.Apply(step);
            foreach (var happened in device.Events)
                culprit = happened.Service ?? culprit;
            foreach (var violation in device.Violations)
                report(violation);
            afterStep?.Invoke();
        }

        if (!withTime)
            return true;
        device.JudgeAtRest();
        foreach (var violation in device.Violations)
            report(violation);
        return true;
    }

    private static Violation NeverQuiet(Name culprit) =>
        new(
            Rule.GoesQuiet,
            null,
            culprit,
            $"the device never goes quiet: {culprit.SimpleName} keeps it busy for ever, as the run begins to show"
        );
}
