using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Generation;

/// <summary>Plays samples on the runtime.</summary>
internal static class SampleRunner
{
    private const int MostStepsInOne = 10_000;

    /// <summary>
    /// Applies the steps that are possible, and yields each single step just after it was taken, with its process by
    /// pid.
    /// </summary>
    public static IEnumerable<Step> Play(this Device device, IEnumerable<Step> steps)
    {
        foreach (var step in steps.Where(step => device.Refusal(step) is null))
        {
            foreach (var single in device.SingleSteps(step).Take(MostStepsInOne))
            {
                var byPid = single.Process is null
                    ? single
                    : single with
                    {
                        Pid = device.Part<ProcessTable>().Find(single)!.Pid,
                        Process = null,
                    };
                device.Apply(byPid);
                yield return byPid;
            }
        }
    }

    /// <summary>
    /// Plays a sample, leaves the device alone to the end, and returns the first finding for each rule and defect.
    /// </summary>
    public static List<(Violation Violation, Finding Finding)> Judge(this Sample sample, DeviceOptions? options = null)
    {
        var (device, taken, found) = (
            Device.Boot(sample.Setup, options),
            new List<Step>(),
            new List<(Violation Violation, Finding)>()
        );
        void Report(Violation violation)
        {
            if (
                !found.Exists(known =>
                    known.Violation.Rule == violation.Rule && known.Violation.Defect == violation.Defect
                )
            )
                found.Add((violation, Finding.Of(violation, new(sample.Setup, [.. taken]), device.Events)));
        }

        foreach (var step in device.Play(sample.Steps))
        {
            taken.Add(step);
            device.Violations.ForEach(Report);
        }

        device.RunToQuiescence(taken, Report);
        return found;
    }
}
