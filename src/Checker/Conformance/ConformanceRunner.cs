using System.Diagnostics;
using ServiceLaunch.Generation;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Conformance;

/// <summary>Runs the short runs, the specs and then random scenarios against a driver.</summary>
internal sealed class ConformanceRunner
{
    /// <summary>Ctrl-C reaches the driver a moment before it reaches the token.</summary>
    private static readonly TimeSpan InterruptDelay = TimeSpan.FromMilliseconds(100);

    private static readonly EventKind[] EventsOfExtensions =
    [
        EventKind.ConnectionLeaked,
        EventKind.ExceptionHandled,
        EventKind.OnReceive,
    ];

    private readonly DriverSession driver;
    private readonly ConformOptions options;
    private readonly CauseBook book = new();
    private readonly Diagnostician diagnostician;
    private readonly Scorecard scorecard;
    private readonly List<string> errors = [];
    private readonly List<string> notes = [];
    private bool hasTriedShortRuns;

    private ConformanceRunner(DriverSession driver, ConformOptions options)
    {
        (this.driver, this.options) = (driver, options);
        diagnostician = new(book, Replay);
        scorecard = new(book, options.Judging, options.Known) { IsExcused = IsExcused };
    }

    private DriverCapabilities Capabilities => driver.Capabilities;

    private List<int> Levels =>
        [
            .. Platform
                .Levels.Intersect(driver.Hello.Apis)
                .Where(api => options.Levels.Count == 0 || options.Levels.Contains(api)),
        ];

    private bool IsInterrupted => options.Judging.Cancellation.IsCancellationRequested;

    private bool CanMakeUpScenarios => Capabilities.Has(Op.Launch) && Capabilities.Has(Op.Settle);

    private List<(string Name, Sample Sample)> AllShortRuns =>
        field ??= CanMakeUpScenarios && Levels is [.., var latest] ? ShortRuns.For(latest, Capabilities) : [];

    public static ConformanceOutcome Run(
        Func<IDriverLink> connect,
        IEnumerable<(Spec Spec, Scenario Scenario)> specs,
        ConformOptions options
    )
    {
        using var driver = new DriverSession(connect);
        try
        {
            driver.Greet();
        }
        catch (DriverException e)
        {
            return new(new("conform", []) { Errors = [e.Message] }, new Dictionary<string, Deviation>());
        }

        return new ConformanceRunner(driver, options).Run([.. specs]);
    }

    private ConformanceOutcome Run(List<(Spec Spec, Scenario Scenario)> specs)
    {
        if (options.IsWholeSuite)
            RunShort();

        // Levels that the driver never claimed are worth a word only if they are why something is not run at all.
        var offered = specs.Where(each => driver.Hello.Apis.Contains(each.Scenario.Setup.Api)).ToList();
        var others =
            options.IsWholeSuite && offered.Count > 0
                ? []
                : specs.ExceptBy(offered.Select(each => each.Spec), each => each.Spec);
        foreach (var (spec, scenario) in offered.Concat(others))
            Score(
                Try(new(spec.Name, spec.Topic, scenario.Setup.Api, Verdict.Skipped) { Location = spec.Location }, () =>
                    Play(scenario)
                )
            );
        RunRandom();
        if (IsInterrupted)
            scorecard.AddInterruption(Levels.FirstOrDefault(Platform.Levels[^1]));
        var warnings = DriverWarnings().ToList();
        var report = scorecard.ToReport("conform");
        return new(
            report with
            {
                Errors = [.. errors.Distinct()],
                Notes = [.. DriverNotes(), .. notes],
                Warnings = [.. report.Warnings, .. warnings],
            },
            scorecard.Causes.ToDictionary(cause => cause.Id, book.ExampleOf)
        );
    }

    /// <summary>A list of scenarios cannot be held to those that did not exist when it was written.</summary>
    private bool IsExcused(Result result) =>
        options.Known.Lists(result)
        || (
            options is { IsWholeSuite: true, Known.ListsOnlyScenarios: true }
            && !Topics.OfFirstRelease.Contains(result.Topic)
        );

    /// <summary>They are diagnosed together, so that the simplest sign of each fault is the first.</summary>
    private void RunShort()
    {
        var runs = AllShortRuns
            .Where((run, position) => options.Includes($"{Topics.ShortRuns}/{run.Name}", position))
            .ToList();
        var attempts = runs.ConvertAll(run =>
            Try(new(run.Name, Topics.ShortRuns, run.Sample.Setup.Api, Verdict.Skipped), () => [Play(run.Sample)])
        );
        hasTriedShortRuns = runs.Count == AllShortRuns.Count;
        Score([.. attempts]);
    }

    private void RunRandom()
    {
        var levels = Levels;
        var count = options.RandomCount
            ?? (driver.Hello.Stepped ? ConformOptions.RandomCountForStepped : ConformOptions.RandomCountForBlackBox);
        var hasRun = false;
        for (var position = 0; position < count && levels.Count > 0 && !driver.IsHopeless && !IsInterrupted; position++)
        {
            var (api, number) = (levels[position % levels.Count], (position / levels.Count) + 1);
            var name = $"{options.Seed}-{number:D4}";
            if (!options.Includes($"{Topics.Random}/{name}", position))
                continue;
            if (!CanMakeUpScenarios)
            {
                notes.Add("Random scenarios need the ops launch and settle.");
                break;
            }

            Score(Try(new(name, Topics.Random, api, Verdict.Skipped), () => [PlayRandom(api, number)]));
            hasRun = true;
        }

        if (hasRun)
            notes.Add($"Random scenarios are named seed-number; the seed was {options.Seed}.");
    }

    /// <summary>Null if the run has been interrupted. With no judgements, the result is final.</summary>
    private Attempt? Try(Result blank, Func<List<Judgement>> play)
    {
        if (IsInterrupted)
            return null;
        if (driver.IsHopeless)
            return new(blank with { Note = "the driver kept breaking, so the run was given up" }, []);
        try
        {
            var watch = Stopwatch.StartNew();
            var judgements = play();
            return new(blank with { Elapsed = watch.Elapsed }, judgements);
        }
        catch (DriverException e)
        {
            if (!NoteBreak(e))
                return null;
            var lines = e.Message.Split('\n');
            Finding broken = new("broken-driver", FindingKind.Deviation, blank.Api, lines[0]) { Details = lines[1..] };
            return new(blank with { Verdict = Verdict.Failed, Findings = [broken] }, []);
        }
    }

    /// <summary>False if the driver was only ended by an interruption.</summary>
    private bool NoteBreak(DriverException broke)
    {
        var cancellation = options.Judging.Cancellation;
        if (cancellation.CanBeCanceled && cancellation.WaitHandle.WaitOne(InterruptDelay))
            return false;
        errors.Add(broke.Message);
        return true;
    }

    private void Score(params Attempt?[] attempts)
    {
        var seen = attempts
            .OfType<Attempt>()
            .Select(each => (each, Deviations: each.Judgements.SelectMany(Deviation.AllOf).ToList()))
            .ToList();
        var all = seen.SelectMany(each => each.Deviations).ToList();
        if (all.Count > 0 && !hasTriedShortRuns)
        {
            // Whichever scenarios were chosen, a fault must get the same name.
            hasTriedShortRuns = true;
            var judgements = AllShortRuns.Select(run => Replay(run.Sample)).OfType<Judgement>();
            diagnostician.Diagnose(judgements.SelectMany(Deviation.AllOf));
        }

        var causes = diagnostician.Diagnose(all);
        foreach (var ((result, judgements), deviations) in seen)
        {
            if (judgements.Count == 0)
                scorecard.Add(result);
            else
                scorecard.Add(result, judgements, [.. deviations.Select(each => (each, causes[each]))]);
        }
    }

    private List<Judgement> Play(Scenario scenario)
    {
        var capabilities = Capabilities;
        if (capabilities.Objection(scenario) is { } objection)
            return [new(driver.Hello, scenario.Setup, []) { Skipped = objection }];
        var judgements = new List<Judgement>();
        for (var order = 0; order < SpecPlayer.OrdersFor(scenario, capabilities); order++)
        {
            var run = Begin(scenario.Setup);
            new SpecPlayer(run, scenario, order).Play();
            judgements.Add(run.Conclude());
        }

        return judgements;
    }

    private Judgement Play(Sample sample) => Begin(sample.Setup).Play(sample.Steps).Conclude();

    /// <summary>Each scenario has its own generator, so that a filter does not change it.</summary>
    private Judgement PlayRandom(int api, int number)
    {
        var random = new Random(unchecked((((options.Seed * 1_000_003) + number) * 101) + api) & int.MaxValue);
        return RandomPlayer.Play(random, api, Capabilities, Begin).Conclude();
    }

    private DriverRun Begin(DeviceSetup setup) => new(driver, Capabilities, setup, options.Judging);

    /// <summary>
    /// A run that nobody chose, made only to learn more. A driver that breaks in it has failed no scenario.
    /// </summary>
    private Judgement? Replay(Sample sample)
    {
        try
        {
            return driver.IsHopeless || driver.IsFragile || IsInterrupted ? null : Play(sample);
        }
        catch (DriverException e)
        {
            if (e.IsHang || e.IsOutOfStep)
                NoteBreak(e);
            else
                driver.Forgive(e);
            return null;
        }
    }

    private IEnumerable<string> DriverNotes()
    {
        var hello = driver.Hello;
        yield return $"Driver: {hello.Name}, {(hello.Stepped ? "stepped" : "black box")}, API {LevelRanges.Of(hello.Apis)}.";
        var unlisted = Hello
            .Default.Events.Except([.. hello.Events, .. EventsOfExtensions])
            .Order()
            .Select(kind => kind.Word())
            .ToList();
        if (unlisted.Count > 0)
            yield return $"Not compared, since its hello does not list them: {string.Join(", ", unlisted)}.";
        foreach (var op in hello.Ops.Select(op => op.Word()).Where(driver.KeepsBreakingAt))
            yield return $"The driver kept breaking at {op}, so it was then taken not to have it.";
    }

    private IEnumerable<Warning> DriverWarnings()
    {
        if (driver.Forgiven is [var first, ..])
            yield return new(
                "broke-after-deviation",
                $"once it had gone astray, {first.Split('\n')[0]}; {first.Split('\n')[^1].Trim()}"
            );
        var fleeting = scorecard.Causes.Where(NeedsEarlierScenarios).Select(cause => cause.Id).ToList();
        if (fleeting.Count > 0)
            yield return new(
                "state-survives-reset",
                $"a fresh driver does not repeat the run shown for {string.Join(", ", fleeting)}; unless its schedule varies from run to run, reset does not clear all its state, such as static fields"
            );
    }

    private bool NeedsEarlierScenarios(Cause cause)
    {
        driver.Dispose();
        return !scorecard.IsAllowed(cause)
            && Replay(Diagnostician.SampleOf(book.ExampleOf(cause))) is { } fresh
            && fresh.Departures.All(each => each.Symptom != book.ExampleOf(cause).Symptom);
    }

    private sealed record Attempt(Result Result, List<Judgement> Judgements);
}
