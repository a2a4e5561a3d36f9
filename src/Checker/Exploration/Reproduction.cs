using ServiceLaunch.Output;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Exploration;

/// <summary>
/// Writes a finding as a spec. One for a defect or an exposure holds; one for a crash, an ANR or a broken rule fails
/// until that is mended.
/// </summary>
internal static class Reproduction
{
    public static string SpecFor(Finding finding)
    {
        var frames = finding.Run!.Replay();
        var marked = finding.MarkedEvent is { } index ? frames[^1].Events[index] : null;
        var writer = new SpecWriter(finding.Run.Setup)
        {
            About = finding.Details.Count > 0 ? string.Join(' ', finding.Details) : null,
            Reports = finding.Kind == FindingKind.Defect ? [finding.Id] : [],
            Checks = finding.Kind switch
            {
                FindingKind.Crash => [("never", [$"crash exception={marked!.Exception}"])],
                FindingKind.Anr => [("never", ["anr"])],
                FindingKind.Exposure => [("expect", ["stopService.returned value=true"])],
                _ => [],
            },
        };
        return writer.Write(finding.Summary, Outline(frames));
    }

    /// <summary>
    /// A spec for each finding at each of the default levels. One that shows at none of them gets a spec at the first
    /// level that has it.
    /// </summary>
    public static List<OutputFile> Files(Report report, string folder) =>
        SafeFile.Specs(
            from finding in report.Results.SelectMany(result => result.Findings)
            group finding by (finding.Assessment!.Cause, finding.Subject) into same
            from finding in same.Where(each => Platform.DefaultLevels.Contains(each.Api)).DefaultIfEmpty(same.First())
            select (Path.Combine(folder, $"{finding.Id}-api{finding.Api}.yaml"), SpecFor(finding))
        );

    /// <summary>
    /// The steps with processes by name. Time passes only on a quiet device, so it is a wait unless the next step comes
    /// before that is quiet again.
    /// </summary>
    private static List<Step> Outline(IReadOnlyList<Frame> frames)
    {
        var steps = new List<Step>();
        foreach (var (index, frame) in frames.Index())
        {
            if (frame.Step.Op != Op.Advance)
            {
                if (!frame.Step.IsInternal || index == 1)
                    steps.Add(frame.Step with { Pid = 0, Process = frame.Process });
                continue;
            }

            var last = frames.Skip(index + 1).TakeWhile(later => later.Step.IsInternal).LastOrDefault() ?? frame;
            if (
                last != frames[^1]
                && (last.State.Unnoticed.Count > 0 || last.State.Processes.Any(process => process.Queue.Count > 0))
            )
                steps.AddRange(Step.Settle, frame.Step);
            else if (steps[^1].Op == Op.Wait)
                steps[^1] = steps[^1] with { Ms = steps[^1].Ms + frame.Step.Ms };
            else
                steps.Add(frame.Step with { Op = Op.Wait });
        }

        return steps;
    }
}
