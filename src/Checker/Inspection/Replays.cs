using ServiceLaunch.Exploration;
using ServiceLaunch.Results;

namespace ServiceLaunch.Inspection;

/// <summary>
/// Tries at one level the runs that were found at others. The searches of older levels have smaller budgets, so without
/// this the levels of a finding would have gaps that mean nothing.
/// </summary>
internal sealed class Replays
{
    private readonly Dictionary<Run, List<Step>> outsideSteps = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(Run Run, int Api), Discovery?> tried = [];

    /// <summary>
    /// The occurrence at the level of <paramref name="setup"/>, or null if its run does not fail alike there.
    /// </summary>
    public Occurrence? At(DeviceSetup setup, Occurrence occurrence)
    {
        var run = occurrence.Finding.Run!;
        if (!tried.TryGetValue((run, setup.Api), out var failure))
        {
            var alike = setup with { Apps = [setup.Apps[0] with { Services = run.Setup.Apps[0].Services }] };
            var steps = OutsideSteps(run);
            var canRun = steps.TrueForAll(step => Platform.Of(setup.Api).Has(step.Op));
            tried[(run, setup.Api)] = failure = canRun
                ? Probe.Failure(alike, launches: true, steps)?.Attributed()
                : null;
        }

        return failure?.Cause == occurrence.Cause && failure.Finding.Kind == occurrence.Finding.Kind
            ? occurrence with
            {
                Finding = failure.Finding with { Summary = occurrence.Finding.Summary },
            }
            : null;
    }

    /// <summary>
    /// By the names of their processes. Levels differ in the system's own steps, so the device settles in their place.
    /// </summary>
    private List<Step> OutsideSteps(Run run)
    {
        if (outsideSteps.TryGetValue(run, out var known))
            return known;
        var frames = run.Replay().Skip(run.Preamble);
        return outsideSteps[run] = [
            .. frames.Select(frame =>
                frame.Step.IsInternal ? Step.Settle : frame.Step with { Pid = 0, Process = frame.Process }
            ),
        ];
    }
}
