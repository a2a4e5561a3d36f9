using ServiceLaunch.Generation;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Makes up a scenario while a driver runs it. Plain chance seldom gets far, so each scenario keeps to a few ops, repeats itself
/// to build up counts and back-offs, and waits to the millisecond on either side of Android's timers.
/// </summary>
internal sealed class RandomPlayer
{
    private const int Length = 36;

    /// <summary>More than any count that Android keeps.</summary>
    private const int LongRepeat = 18;

    private const long LongestWait = 12 * 3_600_000;

    private static readonly Op[] Staples = [Op.Launch, Op.Settle, Op.Wait, Op.Notice];

    private readonly Trial trial;
    private readonly Random random;
    private readonly Repertoire repertoire;
    private readonly int settlesOneIn;
    private readonly List<Step> made = [];

    public RandomPlayer(Trial trial, Random random)
    {
        (this.trial, this.random, settlesOneIn) = (trial, random, random.Pick(1, 1, 2, 4));
        var (all, keepsAll) = (trial.Scope.Repertoire, random.OneIn(4));
        var starter = random.Pick(Op.StartService, Op.StartService, Op.BindService, Op.StartForegroundService);
        if (!all.Has(new Step(starter) { Connection = "c" }, Platform.Of(trial.Sent.Setup.Api))) starter = Op.StartService;
        var ops = all.Ops.Order().Where(op => keepsAll || op == starter || Staples.Contains(op) || random.OneIn(2)).ToHashSet();
        if (ops.Contains(Op.BindService) && all.Ops.Contains(Op.UnbindService) && !random.OneIn(3)) ops.Add(Op.UnbindService);
        repertoire = all with { Ops = ops };
    }

    public static DeviceSetup Apps(Random random, int api, Scope scope) => scope.Narrow(RandomApps.Create(random, Platform.Of(api), scope.Repertoire));

    public void Play()
    {
        trial.Take(new(Op.Launch) { Package = trial.Sent.Setup.Apps[0].Package });
        trial.Take(Step.Settle);
        for (var turn = 0; turn < Length && trial.Sent.Steps.Count < 2 * Length && !trial.IsOver; turn++)
        {
            if (made.Count > 0 && random.OneIn(12)) Repeat([.. made.TakeLast(random.Next(1, 4))], random.OneIn(6) ? LongRepeat : random.Next(1, 4));
            else Take(Next());
        }

        trial.Take(Step.Settle);
        for (var timers = 0; timers < 3 && PassTimer(closely: true); timers++)
        {
        }
    }

    private Step Next()
    {
        var step = RandomSteps.Next(random, trial.Witness(), repertoire);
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
            for (var timers = 0; timers < 3 && !trial.IsPossible(step) && PassTimer(closely: times < LongRepeat); timers++)
            {
            }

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
