using ServiceLaunch.Generation;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Conformance;

/// <summary>Runs specs and then random scenarios against a driver.</summary>
internal sealed class ConformanceRunner(DriverSession driver, ConformOptions options)
{
    public const string RandomTopic = "random";

    /// <summary>The requests that shrinking one failure may cost.</summary>
    private const int ShrinkingBudget = 15_000;

    private readonly List<Result> results = [];
    private readonly List<string> errors = [];
    private readonly List<string> notes = [];

    private DriverCapabilities DriverCapabilities =>
        new(driver.Hello with { Ops = driver.Hello.Ops.Where(op => !driver.KeepsBreakingAt(op.Word())).ToHashSet() });

    public static Report Run(
        Func<IDriverLink> connect,
        IEnumerable<(Spec Spec, Scenario Scenario)> specs,
        ConformOptions options
    )
    {
        using var driver = new DriverSession(connect);
        return new ConformanceRunner(driver, options).Run(specs);
    }

    private Report Run(IEnumerable<(Spec Spec, Scenario Scenario)> specs)
    {
        try
        {
            driver.Greet();
        }
        catch (DriverException e)
        {
            return new("conform", []) { Errors = [e.Message] };
        }

        notes.Add(
            $"Driver: {driver.Hello.Name}, {(driver.Hello.Stepped ? "stepped" : "black box")}, API {string.Join(", ", driver.Hello.Apis)}."
        );
        foreach (var (spec, scenario) in specs)
            results.Add(
                Guarded(
                    new(spec.Name, spec.Topic, scenario.Setup.Api, Verdict.Skipped) { Location = spec.Location },
                    blank => TrySpec(blank, scenario)
                )
            );
        RunRandom();
        notes.AddRange(
            driver
                .Hello.Ops.Select(op => op.Word())
                .Where(driver.KeepsBreakingAt)
                .Select(op => $"The driver kept breaking at {op}, so it was then taken not to have it.")
        );
        return new("conform", results) { Errors = [.. errors.Distinct()], Notes = notes };
    }

    private Result Guarded(Result blank, Func<Result, Result> attempt)
    {
        if (driver.IsHopeless)
            return blank with { Note = "the driver kept breaking, so the run was given up" };
        try
        {
            return options.Known.Apply(attempt(blank));
        }
        catch (DriverException e)
        {
            errors.Add(e.Message);
            var lines = e.Message.Split('\n');
            return blank with
            {
                Verdict = Verdict.Failed,
                Findings = [new("broken-driver", FindingKind.Deviation, blank.Api, lines[0]) { Details = lines[1..] }],
            };
        }
    }

    /// <summary>
    /// The worst of the orders. One that had to be cut short does not take away from another that passed.
    /// </summary>
    private Result TrySpec(Result blank, Scenario scenario)
    {
        var capabilities = DriverCapabilities;
        if (capabilities.Objection(scenario) is { } objection)
            return blank with { Note = objection };
        var tried = new List<Result>();
        while (
            tried.Count < SpecPlayer.OrdersFor(scenario, capabilities) && tried is not [.., { Verdict: Verdict.Failed }]
        )
        {
            var driverRun = new DriverRun(driver, capabilities, scenario.Setup, options.Judging);
            new SpecPlayer(driverRun, scenario, order: tried.Count).Play();
            tried.Add(driverRun.Conclude(blank.Name, blank.Topic));
        }

        var worst = tried.MaxBy(result =>
            (
                result.Verdict == Verdict.Failed,
                result.Verdict == Verdict.Inconclusive,
                result.Verdict == Verdict.Passed,
                result.Findings.Count
            )
        )!;
        return worst with { Location = blank.Location, States = tried.Sum(result => result.States) };
    }

    private void RunRandom()
    {
        var levels = Platform
            .Levels.Intersect(driver.Hello.Apis)
            .Where(api => options.Levels.Count == 0 || options.Levels.Contains(api))
            .ToList();
        var count = options.RandomCount
            ?? (driver.Hello.Stepped ? ConformOptions.RandomCountForStepped : ConformOptions.RandomCountForBlackBox);
        var (failures, before) = (0, results.Count);
        for (var position = 0; position < count && levels.Count > 0 && !driver.IsHopeless; position++)
        {
            var (api, number) = (levels[position % levels.Count], (position / levels.Count) + 1);
            var name = $"{options.Seed}-{number:D4}";
            if (!options.Includes($"{RandomTopic}/{name}", position))
                continue;
            if (!DriverCapabilities.Has(Op.Launch) || !DriverCapabilities.Has(Op.Settle))
            {
                notes.Add("Random scenarios need the ops launch and settle.");
                break;
            }

            Sample? sample = null;
            var result = Guarded(new(name, RandomTopic, api, Verdict.Skipped), blank =>
                TryRandom(blank, number, out sample)
            );
            var deviates = result is { Verdict: Verdict.Failed, Findings: [{ Run: not null }, ..] };
            results.Add(deviates && ++failures <= options.MostRandomFailures ? Shrink(result, sample!) : result);
            if (failures < options.MostRandomFailures || options.ListsEveryFailure)
                continue;
            notes.Add($"The random scenarios were stopped after {failures} had failed.");
            break;
        }

        if (results.Count > before)
            notes.Add($"Random scenarios are named seed-number; the seed was {options.Seed}.");
    }

    private Result TryRandom(Result blank, int number, out Sample sample)
    {
        // Each scenario has its own generator, so that a filter does not change it.
        var (random, capabilities) = (
            new Random(unchecked((((options.Seed * 1_000_003) + number) * 101) + blank.Api) & int.MaxValue),
            DriverCapabilities
        );
        var driverRun = RandomPlayer.Play(random, blank.Api, capabilities, setup =>
            new(driver, capabilities, setup, options.Judging)
        );
        sample = driverRun.Sent;
        return driverRun.Conclude(blank.Name, blank.Topic);
    }

    private Result Shrink(Result failure, Sample sample)
    {
        var (budget, capabilities) = (ShrinkingBudget, DriverCapabilities);
        try
        {
            Shrinking.Minimise(sample, candidate =>
            {
                if ((budget -= candidate.Steps.Count + 1) < 0)
                    return false;
                var driverRun = new DriverRun(driver, capabilities, candidate.Setup, options.Judging);
                foreach (var step in candidate.Steps)
                    driverRun.Take(step);
                if (driverRun.Conclude(failure.Name, failure.Topic) is not { Verdict: Verdict.Failed } smaller)
                    return false;
                (failure, sample) = (smaller, driverRun.Sent);
                return true;
            });
        }
        catch (DriverException e)
        {
            errors.Add(e.Message);
        }

        options.OnShrunk?.Invoke(failure, sample);
        return failure;
    }
}
