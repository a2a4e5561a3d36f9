using ServiceLaunch.Generation;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>Long random runs over a menu. They go deeper than an exhaustive search can, and prove nothing.</summary>
internal static class RandomSearch
{
    /// <summary>One run for each seed. Each finding is shrunk.</summary>
    public static SearchOutcome Run(ActionSpace actionSpace, SearchOptions options, IEnumerable<int> seeds)
    {
        var device = Device.Boot(actionSpace.Setup, options.Device);
        var preamble = device.LaunchFirstApp();
        var (root, found, steps) = (device.Save(), new Dictionary<string, Discovery>(), 0L);
        var monitor = new FindingMonitor(
            device,
            key => !found.ContainsKey(key),
            discovery => found.Add(discovery.Key, discovery)
        );
        foreach (var seed in seeds.TakeWhile(_ => !options.Cancellation.IsCancellationRequested))
        {
            device.Load(root);
            monitor.Taken.Clear();
            monitor.Taken.AddRange(preamble);
            Walk(new Random(seed), actionSpace, device, monitor, options.Depth);
            options.OnProgress?.Invoke(options.Depth, steps += monitor.Taken.Count);
        }

        var end = options.Cancellation.IsCancellationRequested ? SearchEnd.Interrupted : SearchEnd.Complete;
        return new(
            end,
            options.Depth,
            steps,
            steps,
            0,
            [.. found.Values.Select(discovery => Shrink(discovery, preamble.Count, options.Device))]
        );
    }

    private static void Walk(Random random, ActionSpace actionSpace, Device device, FindingMonitor monitor, int depth)
    {
        var (moves, eagerness) = (new List<Step>(), random.Pick(2, 3, 6));
        for (var left = random.Next(1, depth + 1); left > 0; )
        {
            moves.Clear();
            if (!random.OneIn(eagerness))
                device.AddEnabled(moves);
            if (moves.Count == 0)
            {
                actionSpace.AddMoves(device, moves, usesSymmetry: false);
                left--;
            }

            if (moves.Count > 0)
                monitor.Apply(random.Pick(moves));
        }

        monitor.RunToQuiescence();
    }

    private static Discovery Shrink(Discovery discovery, int preamble, DeviceOptions options)
    {
        var run = discovery.Finding.Run!;
        var device = Device.Boot(run.Setup, options);
        var blank = device.Save();
        Discovery? Recur(IEnumerable<Step> steps)
        {
            Discovery? again = null;
            var monitor = new FindingMonitor(
                device,
                key => key == discovery.Key && again is null,
                seen => again = seen
            );
            device.Load(blank);

            // Cutting steps out must not let time pass over a busy device, which no run of the menu does.
            foreach (var step in run.Steps.Take(preamble).Concat(steps))
            {
                if (step.Op == Op.Advance && !monitor.RunToQuiescence(withTime: false))
                    break;
                if (step.Op == Op.Advance ? device.NextTimer is not null : device.Refusal(step) is null)
                    monitor.Apply(step.Op == Op.Advance ? device.AdvanceWithin(long.MaxValue) : step);
            }

            monitor.RunToQuiescence();
            return again;
        }

        var byName = run.Replay()
            .Skip(preamble)
            .Select(frame => frame.Process is null ? frame.Step : frame.Step with { Pid = 0, Process = frame.Process })
            .ToList();
        var small = Shrinking.Minimise(new(run.Setup, byName), sample =>
            ReferenceEquals(sample.Setup, run.Setup) && Recur(sample.Steps) is not null
        );
        var best = Recur(small.Steps) ?? discovery;
        return best with { Finding = best.Finding with { Run = best.Finding.Run! with { Preamble = preamble } } };
    }
}
