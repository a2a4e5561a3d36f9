using ServiceLaunch.Generation;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Makes up a scenario while a driver runs it. Plain chance seldom gets far, so each scenario keeps to a theme or a few ops, repeats itself
/// to build up counts and back-offs, and waits to the millisecond on either side of Android's timers.
/// </summary>
internal sealed class RandomPlayer
{
    private const int Length = 36;

    /// <summary>More than any count that Android keeps.</summary>
    private const int LongRepeat = 18;

    private const long LongestWait = 12 * 3_600_000;

    private const int MostTriesForApps = 30;

    private static readonly Op[] Staples = [Op.Launch, Op.Settle, Op.Wait, Op.Notice, Op.Run];

    private readonly Trial trial;
    private readonly Random random;
    private readonly Theme? theme;
    private readonly Repertoire repertoire;
    private readonly int settlesOneIn;
    private readonly List<Step> made = [];

    private RandomPlayer(Random random, int api, Scope scope, Func<DeviceSetup, Trial> begin)
    {
        var (platform, all) = (Platform.Of(api), scope.Repertoire);
        (this.random, settlesOneIn, theme) = (random, random.Pick(1, 1, 2, 4), Theme.Pick(random, op => all.Ops.Contains(op) && platform.Has(op)));
        var setup = scope.Narrow(RandomApps.Create(random, platform, all));
        for (var tries = 0; tries < MostTriesForApps && theme?.Suits(setup) == false; tries++) setup = scope.Narrow(RandomApps.Create(random, platform, all));
        var (keepsAll, starter) = (random.OneIn(4), random.Pick(Op.StartService, Op.BindService));
        var ops = all.Ops.Order().Where(op => keepsAll || op == starter || Staples.Contains(op) || random.OneIn(2)).ToHashSet();
        if (ops.Contains(Op.BindService) && all.Ops.Contains(Op.UnbindService) && !random.OneIn(3)) ops.Add(Op.UnbindService);
        (repertoire, trial) = (all with { Ops = ops }, begin(setup));
    }

    /// <summary><paramref name="begin"/> resets the driver with the apps that were made up.</summary>
    public static Trial Play(Random random, int api, Scope scope, Func<DeviceSetup, Trial> begin) => new RandomPlayer(random, api, scope, begin).Play();

    private Trial Play()
    {
        var launch = new Step(Op.Launch) { Package = trial.Sent.Setup.Apps[0].Package };
        trial.Take(launch);
        trial.Take(Step.Settle);
        if (theme is { BeginsHidden: true } && theme.Ops.Contains(Op.Hide)) trial.Take(launch with { Op = Op.Hide });
        for (var turn = 0; turn < Length && trial.Sent.Steps.Count < 2 * Length && !trial.IsOver; turn++)
        {
            if (made.Count > 0 && random.OneIn(12)) Repeat([.. made.TakeLast(random.Next(1, 4))], random.OneIn(6) ? LongRepeat : random.Next(1, 4));
            else Take(Next());
        }

        trial.Take(Step.Settle);
        for (var timers = 0; timers < 3; timers++) PassTimer(closely: true);
        return trial;
    }

    private Step Next()
    {
        var device = trial.Witness();
        var isThemed = theme is not null && !random.OneIn(6) && device.Processes.Any(process => process.Thread.Alive);
        var step = RandomSteps.Next(random, device, isThemed ? repertoire with { Ops = new HashSet<Op> { random.Pick(theme!.Ops) } } : repertoire);
        if (step.Op != Op.Settle && !step.IsInternal) made.Add(step);
        return step;
    }

    private void Take(Step step)
    {
        if (step.Op == Op.Wait && random.OneIn(2) && PassTimer(closely: true)) return;
        if (step.Op == Op.Settle && trial.Sent.Steps is [.., { Op: Op.Settle or Op.Wait }]) return;
        trial.Take(step);
        if (step.Op is not (Op.Settle or Op.Wait) && !step.IsInternal && random.OneIn(settlesOneIn)) trial.Take(Step.Settle);
    }

    /// <summary>A step that has become impossible, such as a kill, waits for the timer that brings its process back.</summary>
    private void Repeat(List<Step> motif, int times)
    {
        foreach (var step in Enumerable.Repeat(motif, times).SelectMany(steps => steps).TakeWhile(_ => !trial.IsOver))
        {
            for (var timers = 0; timers < 3 && !trial.IsPossible(step); timers++) PassTimer(closely: times < LongRepeat);
            Take(step);
        }
    }

    /// <summary>Waits for Android's next timer; <paramref name="closely"/> stops a millisecond short first. False if there is none.</summary>
    private bool PassTimer(bool closely)
    {
        if (trial.IsOver || !trial.Scope.Has(Op.Wait)) return false;
        if (!trial.Witness().IsQuiet) trial.Take(Step.Settle);
        if (trial.Witness().NextTimer is not ({ } ms and <= LongestWait)) return false;
        if (closely && ms > 1) trial.Take(new(Op.Wait) { Ms = ms - 1 });
        trial.Take(new(Op.Wait) { Ms = closely ? 1 : ms });
        return true;
    }
}
