using System.Text.RegularExpressions;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>
/// Watches a device for broken rules, defects, and the app's own crashes and ANRs. Each run that it gives is
/// <see cref="Taken"/> so far.
/// </summary>
internal sealed partial class FindingMonitor(Device device, Func<string, bool> isWanted, Action<Discovery> report)
{
    private Action<Violation>? onViolation;
    private Action? afterStep;

    public List<Step> Taken { get; } = [];

    public void Apply(Step step)
    {
        Taken.Add(step);
        device.Apply(step);
        foreach (var violation in device.Violations)
            See(violation);
        SeeFailures();
    }

    public bool RunToQuiescence(bool withTime = true) =>
        device.RunToQuiescence(Taken, onViolation ??= See, withTime, afterStep ??= SeeFailures);

    [GeneratedRegex(@"\S*[./]\S*\.[A-Z][a-z]\S*|callerApp=\S+|\d+")]
    private static partial Regex Particulars();

    private Run RunSoFar() => new(device.Setup, [.. Taken]);

    private void See(Violation violation)
    {
        if (isWanted(violation.Id))
            report(new(violation.Id, Finding.Of(violation, RunSoFar(), device.Events)));
    }

    /// <summary>Reports the crashes and ANRs of the last step.</summary>
    public void SeeFailures()
    {
        for (var index = 0; index < device.Events.Count; index++)
        {
            if (device.Events[index].Kind is EventKind.Crash or EventKind.Anr)
                SeeFailure(device.Events[index], index);
        }
    }

    private void SeeFailure(Event failure, int index)
    {
        var cause = failure.Exception is null ? failure.Message! : failure.Message!.Split($"{failure.Exception}: ")[^1];
        var key = $"{failure.Exception} {Particulars().Replace(cause, "")}";
        var callback =
            failure.Kind == EventKind.Anr
                ? null
                : device.Events.Take(index).LastOrDefault(each => each.Service is not null && each.Pid == failure.Pid);
        if (callback is not null)
            key += $" in {callback.Kind} of {callback.Service}";
        if (!isWanted(key))
            return;
        var where = callback is null
            ? failure.Process!.Text
            : $"{callback.Connection?.Text ?? callback.Service!.SimpleName}.{callback.Kind.Word()}";
        var (kind, summary) =
            failure.Kind == EventKind.Anr
                ? (FindingKind.Anr, $"{where} is declared not responding")
                : (FindingKind.Crash, $"{where} crashes with {failure.Exception}");
        var causeId = Causes.Of(failure, cause, callback);
        report(
            new(
                key,
                new(failure.Kind.Word(), kind, device.Setup.Api, summary)
                {
                    Subject = callback?.Service ?? failure.Process,
                    Details = [cause, .. Advice.For(causeId)],
                    Run = RunSoFar(),
                    MarkedEvent = index,
                }
            )
            {
                Cause = causeId,
            }
        );
    }
}
