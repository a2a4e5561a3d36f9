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

    /// <summary>The end of an update wakes the receivers that listen for it.</summary>
    public bool MayUpdate => Steps.Exists(step => step.Op is Op.Update or Op.EndUpdate);

    /// <summary>False only for a process that is there for services alone, none of which may run.</summary>
    public bool MayStart(Name process)
    {
        var (apps, platform) = (scenario.Setup.Apps, Platform.Of(scenario.Setup.Api));
        var hosted = apps.SelectMany(app =>
                app.Services.Where(service => platform.ProcessOf(service) == process).Select(app.ComponentOf)
            )
            .ToList();
        return hosted.Count == 0
            || hosted.Exists(MayRun)
            || apps.Any(app => app.Process == process || app.Receivers.Any(each => each.Process == process));
    }
}
