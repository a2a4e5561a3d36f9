namespace ServiceLaunch.Specs;

/// <summary>
/// What a spec's scripts and faults, and its steps up to some point, may set going. It is told from the text alone, and
/// errs towards "may".
/// </summary>
internal sealed class Reach(Scenario scenario)
{
    public List<Step> Steps { get; } =
    [.. scenario.Setup.ScriptedCalls, .. scenario.Faults.Select(fault => fault.Step)];

    public static Reach OfAll(Scenario scenario)
    {
        var reach = new Reach(scenario);
        foreach (var stage in scenario.Stages)
            reach.Add(stage);
        return reach;
    }

    /// <summary>An intent that names no service may find any.</summary>
    public static bool MayGoTo(Step step, Name service) =>
        step is { TakesIntent: true, Intent: { } intent } && (intent.Component ?? service) == service;

    public void Add(Stage stage)
    {
        if (stage is StepStage single)
            Steps.Add(single.Step);
        if (stage is ParallelStage parallel)
            Steps.AddRange(parallel.Branches.SelectMany(branch => branch).Select(each => each.Step));
    }

    public bool MayRun(Name service) => Steps.Exists(step => step.Op != Op.StopService && MayGoTo(step, service));

    /// <summary>The broadcasts, with those that the end of an update sends to the receivers that listen.</summary>
    public IEnumerable<(Name Receiver, string? Action)> Broadcasts =>
        Steps
            .Where(step => step.Receiver is not null)
            .Select(step => (step.Receiver!, step.Action ?? step.Intent?.Action))
            .Concat(
                from app in scenario.Setup.Apps
                where MayUpdate(app.Package)
                from receiver in app.Receivers
                where receiver.Actions.Contains(ReceiverInfo.PackageReplaced)
                select (app.ComponentOf(receiver), (string?)ReceiverInfo.PackageReplaced)
            );

    public bool MayUpdate(Name package) =>
        Steps.Exists(step => step.Op is Op.Update or Op.EndUpdate && step.Package == package);

    /// <summary>Whether it is launched, or has a service that may run or a receiver that may be woken.</summary>
    public bool MayStart(Name process)
    {
        var platform = Platform.Of(scenario.Setup.Api);
        return scenario.Setup.Apps.Any(app =>
            (app.Process == process && MayLaunch(app.Package))
            || app.Services.Any(each => platform.ProcessOf(each) == process && MayRun(app.ComponentOf(each)))
            || app.Receivers.Any(each => each.Process == process && MayWake(app.ComponentOf(each)))
        );
    }

    public bool MayWake(Name receiver) => Broadcasts.Any(broadcast => broadcast.Receiver == receiver);

    private bool MayLaunch(Name package) =>
        scenario.Preamble.Concat(Steps).Any(step => step.Op == Op.Launch && step.Package == package);
}
