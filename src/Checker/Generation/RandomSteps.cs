using ServiceLaunch.Protocol;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Generation;

/// <summary>Makes up steps that are possible on a device, naming processes by name.</summary>
internal static class RandomSteps
{
    public static readonly IReadOnlyList<string> Actions = ["com.a.SYNC", "com.a.PLAY"];
    public static readonly IReadOnlyList<Name> Connections = ["c1", "c2", "c3"];

    /// <summary>Each of Android's time limits, and a little to either side of some.</summary>
    private static readonly long[] Pauses =
    [
        500,
        999,
        1000,
        1000,
        1000,
        2000,
        4000,
        4000,
        5000,
        9500,
        10_000,
        11_000,
        15_000,
        16_000,
        20_001,
        30_000,
        59_999,
        61_000,
        121_000,
        180_000,
        190_000,
        200_001,
        1_800_000,
    ];

    private static readonly Op[] WeightedOps =
    [
        .. new (Op Op, int Weight)[]
        {
            (Op.StartService, 12),
            (Op.BindService, 9),
            (Op.UnbindService, 7),
            (Op.StopService, 6),
            (Op.Kill, 6),
            (Op.StartForegroundService, 3),
            (Op.StopSelf, 3),
            (Op.StartForeground, 3),
            (Op.StopForeground, 1),
            (Op.Throw, 2),
            (Op.Block, 1),
            (Op.FinishActivity, 1),
            (Op.Launch, 2),
            (Op.Hide, 3),
            (Op.RemoveTask, 2),
            (Op.ForceStop, 1),
            (Op.Advance, 5),
            (Op.Wait, 6),
            (Op.Settle, 10),
            (Op.Run, 24),
            (Op.Notice, 4),
        }.SelectMany(each => Enumerable.Repeat(each.Op, each.Weight)),
    ];

    /// <summary>Falls back on settle if none of the features is possible.</summary>
    public static Step Next(Random random, Device device, FeatureSet features)
    {
        var (setup, platform) = (device.Setup, Platform.Of(device.Setup.Api));
        var hasCaller = device.Processes.Any(process => process.Thread.Alive);
        for (var attempt = 0; attempt < 200; attempt++)
        {
            var op = !hasCaller && random.OneIn(2) ? Op.Launch : random.Pick(WeightedOps);
            var unplaced = RandomBackgroundSteps.Vary(
                random,
                WithArguments(random, new Step(op), setup),
                setup,
                platform
            );
            var step = Placed(random, device, unplaced, features);
            if (step is not null && features.Has(step, platform) && device.Refusal(step) is null)
                return step;
        }

        return Step.Settle;
    }

    /// <summary>A sample that begins with a launch, made by running it.</summary>
    public static Sample Sample(Random random, DeviceSetup setup, FeatureSet features, int length)
    {
        var (device, steps) = (Device.Boot(setup), new List<Step>());
        for (
            var step = new Step(Op.Launch) { Package = setup.Apps[0].Package };
            steps.Count < length;
            step = steps.Count == 1 ? Step.Settle : Next(random, device, features)
        )
        {
            steps.Add(step);
            foreach (var single in device.SingleSteps(step).Take(10_000))
                device.Apply(single);
        }

        return new(setup, steps);
    }

    /// <summary>Fills in what does not depend on the state of a device.</summary>
    public static Step WithArguments(Random random, Step step, DeviceSetup setup) =>
        step with
        {
            Intent = step.TakesIntent ? Intent(random, setup, step.Op) : null,
            Connection = step.Op is Op.BindService or Op.UnbindService ? random.Pick(Connections) : null,
            Flags = step.Op == Op.BindService && !random.OneIn(4) ? BindFlags.AutoCreate : BindFlags.None,
            StartId = step.Op == Op.StopSelf && !random.OneIn(3) ? random.Next(1, 4) : null,
            Package = step.NamesPackage ? random.Pick(setup.Apps).Package : null,
            Ms = step.Op is Op.Advance or Op.Wait or Op.Block ? random.Pick(Pauses) : 0,
        };

    private static Intent Intent(Random random, DeviceSetup setup, Op op)
    {
        var services = setup
            .Apps.SelectMany(app =>
                app.Services.Select(service => (app.Package, Component: app.ComponentOf(service), service.Actions))
            )
            .ToList();
        if (services.Count == 0 || random.OneIn(60))
            return Model.Intent.Of($"{setup.Apps[0].Package}/{setup.Apps[0].Package}.Missing");
        var target = random.OneIn(3) ? services[0] : random.Pick(services);
        var extra = op != Op.StopService && random.OneIn(2) ? random.Pick("e1", "e2", "e3") : null;
        if (target.Actions.Count == 0 || !random.OneIn(3))
            return Model.Intent.Of(
                target.Component,
                op == Op.BindService && random.OneIn(4) ? random.Pick(Actions) : null,
                extra: extra
            );
        var (action, package) = random.Pick<(string?, Name?)>(
            (target.Actions[0], target.Package),
            (target.Actions[0], target.Package),
            (target.Actions[0], null),
            (null, target.Package)
        );
        return Model.Intent.Of(null, action, package, extra);
    }

    private static Step? Placed(Random random, Device device, Step step, FeatureSet features)
    {
        if (!step.NamesProcess)
            return step;
        var candidates = device.Processes.Where(process => Suits(process, step)).ToList();
        if (candidates.Count == 0)
            return null;

        // The oldest process is mostly the app's own: it makes most of the calls, and is seldom the one to die.
        var process =
            step.Op is Op.Kill or Op.Throw ? candidates[random.OneIn(2) ? ^1 : random.Next(candidates.Count)]
            : step.IsCall && !random.OneIn(4) ? candidates[0]
            : random.Pick(candidates);
        step = step with
        {
            Process = process.Name,
            Service = step.NeedsInstance ? random.Pick(process.Thread.Services).Token.Name : null,
        };
        if (
            step.Op == Op.UnbindService
            && process.Thread.Dispatchers.Where(each => each.Owner is null).ToList() is { Count: > 0 } bound
            && !random.OneIn(10)
        )
        {
            var chosen = random.Pick(bound);
            return step with { Connection = chosen.Name, Context = chosen.Context };
        }

        if (step.Op == Op.UnbindService && !random.OneIn(10))
            return null;
        return step.Op == Op.BindService && features.Has(Extensions.Contexts) && random.OneIn(10)
            ? step with
            {
                Context = CallContext.Activity,
            }
            : step;
    }

    private static bool Suits(ProcessRecord process, Step step) =>
        step.Op switch
        {
            Op.Run => process.Thread.CanRun,
            Op.Notice => process.IsUnnoticed,
            _ => step.NeedsInstance ? process.Thread.Services.Count > 0 : process.Thread.Alive,
        };
}
