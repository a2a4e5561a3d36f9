using ServiceLaunch.Generation;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Makes up a scenario while a driver runs it. Plain chance seldom gets far, so each scenario keeps to a profile or a
/// few ops, repeats itself to build up counts and back-offs, and waits to the millisecond on either side of Android's
/// timers.
/// </summary>
internal sealed class RandomPlayer
{
    private const int Length = 36;

    /// <summary>More than any count that Android keeps.</summary>
    private const int LongRepeat = 18;

    private const long LongestWait = 12 * 3_600_000;

    private const int MostTriesForApps = 30;

    private static readonly Op[] Staples = [Op.Launch, Op.Settle, Op.Wait, Op.Notice, Op.Run];

    private readonly DriverRun driverRun;
    private readonly Random random;
    private readonly ScenarioProfile? profile;
    private readonly FeatureSet features;
    private readonly int settlesOneIn;
    private readonly List<Step> made = [];

    private RandomPlayer(Random random, int api, DriverCapabilities capabilities, Func<DeviceSetup, DriverRun> begin)
    {
        var (platform, all) = (Platform.Of(api), capabilities.FeatureSet);
        (this.random, settlesOneIn, profile) = (
            random,
            random.Pick(1, 1, 2, 4),
            ScenarioProfile.Pick(random, op => all.Ops.Contains(op) && platform.Has(op))
        );
        var setup = capabilities.Narrow(RandomApps.Create(random, platform, all));
        for (var tries = 0; tries < MostTriesForApps && profile?.Suits(setup) == false; tries++)
            setup = capabilities.Narrow(RandomApps.Create(random, platform, all));
        var (keepsAll, starter) = (random.OneIn(4), random.Pick(Op.StartService, Op.BindService));
        var ops = all
            .Ops.Order()
            .Where(op => keepsAll || op == starter || Staples.Contains(op) || random.OneIn(2))
            .ToHashSet();
        if (ops.Contains(Op.BindService) && all.Ops.Contains(Op.UnbindService) && !random.OneIn(3))
            ops.Add(Op.UnbindService);
        (features, driverRun) = (all with { Ops = ops }, begin(setup));
    }

    /// <summary><paramref name="begin"/> resets the driver with the apps that were made up.</summary>
    public static DriverRun Play(
        Random random,
        int api,
        DriverCapabilities capabilities,
        Func<DeviceSetup, DriverRun> begin
    ) => new RandomPlayer(random, api, capabilities, begin).Play();

    private DriverRun Play()
    {
        var launch = new Step(Op.Launch) { Package = driverRun.Sent.Setup.Apps[0].Package };
        driverRun.Take(launch);
        driverRun.Take(Step.Settle);
        if (profile is { BeginsHidden: true } && profile.Ops.Contains(Op.Hide))
            driverRun.Take(launch with { Op = Op.Hide });
        for (var turn = 0; turn < Length && driverRun.Sent.Steps.Count < 2 * Length && !driverRun.IsOver; turn++)
        {
            if (made.Count > 0 && random.OneIn(12))
                Repeat([.. made.TakeLast(random.Next(1, 4))], random.OneIn(6) ? LongRepeat : random.Next(1, 4));
            else
                Take(Next());
        }

        driverRun.Take(Step.Settle);
        for (var timers = 0; timers < 3; timers++)
            PassTimer(closely: true);
        return driverRun;
    }

    private Step Next()
    {
        var device = driverRun.Witness();
        var followsProfile =
            profile is not null && !random.OneIn(6) && device.Processes.Any(process => process.Thread.Alive);
        var step = RandomSteps.Next(
            random,
            device,
            followsProfile ? features with { Ops = new HashSet<Op> { random.Pick(profile!.Ops) } } : features
        );
        if (step.Op != Op.Settle && !step.IsInternal)
            made.Add(step);
        return step;
    }

    private void Take(Step step)
    {
        if (step.Op == Op.Wait && random.OneIn(2) && PassTimer(closely: true))
            return;
        if (step.Op == Op.Settle && driverRun.Sent.Steps is [.., { Op: Op.Settle or Op.Wait }])
            return;
        driverRun.Take(step);
        if (step.Op is not (Op.Settle or Op.Wait) && !step.IsInternal && random.OneIn(settlesOneIn))
            driverRun.Take(Step.Settle);
    }

    /// <summary>
    /// A step that has become impossible, such as a kill, waits for the timer that brings its process back.
    /// </summary>
    private void Repeat(List<Step> motif, int times)
    {
        foreach (
            var step in Enumerable.Repeat(motif, times).SelectMany(steps => steps).TakeWhile(_ => !driverRun.IsOver)
        )
        {
            for (var timers = 0; timers < 3 && !driverRun.IsPossible(step); timers++)
                PassTimer(closely: times < LongRepeat);
            Take(step);
        }
    }

    /// <summary>
    /// Waits for Android's next timer; <paramref name="closely"/> stops a millisecond short first. False if there is
    /// none.
    /// </summary>
    private bool PassTimer(bool closely)
    {
        if (driverRun.IsOver || !driverRun.DriverCapabilities.Has(Op.Wait))
            return false;
        if (!driverRun.Witness().IsQuiet)
            driverRun.Take(Step.Settle);
        if (driverRun.Witness().NextTimer is not ({ } ms and <= LongestWait))
            return false;
        if (closely && ms > 1)
            driverRun.Take(new(Op.Wait) { Ms = ms - 1 });
        driverRun.Take(new(Op.Wait) { Ms = closely ? 1 : ms });
        return true;
    }
}
