using ServiceLaunch.Results;

namespace ServiceLaunch.Exploration;

/// <summary>A finding, and a key that is the same for all findings that say the same thing.</summary>
internal sealed record Discovery(string Key, Finding Finding)
{
    /// <summary>One of the <see cref="Causes"/>, or the id of a rule or a defect.</summary>
    public string Cause
    {
        get => field ?? Finding.Id;
        init;
    }

    /// <summary>
    /// A missed startForeground strikes a process. Only the whole run shows which service it was about, and why.
    /// </summary>
    public Discovery Attributed()
    {
        if (
            Cause != Causes.MissedDeadline
            || Finding.Run!.Steps.LastOrDefault(step => step.Op == Op.StartForegroundService)?.Intent?.Component
                is not { } service
        )
            return this;
        var isStopped = Finding.Run.Steps.Any(step => step.Op == Op.StopService && step.Intent!.Component == service);
        var outcome = Finding.Kind == FindingKind.Crash ? "crashes" : "is declared not responding";
        var cause = isStopped ? Causes.StopRace : Cause;
        return this with
        {
            Cause = cause,
            Finding = Finding with
            {
                Subject = service,
                Summary = $"{service.SimpleName} misses its startForeground, and its process {outcome}",
                Details = [Finding.Details[0], .. Advice.For(cause)],
            },
        };
    }
}
