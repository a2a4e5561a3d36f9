using ServiceLaunch.Generation;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Exploration;

/// <summary>Long random runs over a menu. They go deeper than an exhaustive search can, and prove nothing.</summary>
internal static class RandomSearch
{
    /// <summary>One run for each seed. Each finding is shrunk.</summary>
    public static SearchOutcome Run(Menu menu, SearchOptions options, IEnumerable<int> seeds)
    {
        var device = Device.Boot(menu.Setup, options.Device);
        var preamble = device.LaunchFirstApp();
        var (root, found, steps) = (device.Save(), new Dictionary<string, Sighting>(), 0L);
        var lookout = new Lookout(device, key => !found.ContainsKey(key), sighting => found.Add(sighting.Key, sighting));
        foreach (var seed in seeds.TakeWhile(_ => !options.Cancellation.IsCancellationRequested))
        {
            device.Load(root);
            lookout.Taken.Clear();
            lookout.Taken.AddRange(preamble);
            Walk(new Random(seed), menu, device, lookout, options.Depth);
            options.OnProgress?.Invoke(options.Depth, steps += lookout.Taken.Count);
        }

        var end = options.Cancellation.IsCancellationRequested ? SearchEnd.Interrupted : SearchEnd.Complete;
        return new(end, options.Depth, steps, steps, 0, [.. found.Values.Select(sighting => Shrink(sighting, preamble.Count, options.Device))]);
    }

    private static void Walk(Random random, Menu menu, Device device, Lookout lookout, int depth)
    {
        var (moves, eagerness) = (new List<Step>(), random.Pick(2, 3, 6));
        for (var left = random.Next(1, depth + 1); left > 0;)
        {
            moves.Clear();
            if (!random.OneIn(eagerness)) device.AddEnabled(moves);
            if (moves.Count == 0)
            {
                menu.AddMoves(device, moves, usesSymmetry: false);
                left--;
            }

            if (moves.Count > 0) lookout.Apply(random.Pick(moves));
        }

        lookout.LeaveAlone();
    }

    private static Sighting Shrink(Sighting sighting, int preamble, DeviceOptions options)
    {
        var run = sighting.Finding.Run!;
        var device = Device.Boot(run.Setup, options);
        var blank = device.Save();
        Sighting? Recur(IEnumerable<Step> steps)
        {
            Sighting? again = null;
            var lookout = new Lookout(device, key => key == sighting.Key && again is null, seen => again = seen);
            device.Load(blank);

            // Cutting steps out must not let time pass over a busy device, which no run of the menu does.
            foreach (var step in run.Steps.Take(preamble).Concat(steps))
            {
                if (step.Op == Op.Advance && !lookout.LeaveAlone(withTime: false)) break;
                if (step.Op == Op.Advance ? device.NextTimer is not null : device.Refusal(step) is null)
                    lookout.Apply(step.Op == Op.Advance ? device.AdvanceWithin(long.MaxValue) : step);
            }

            lookout.LeaveAlone();
            return again;
        }

        var byName = run.Replay().Skip(preamble).Select(frame => frame.Process is null ? frame.Step : frame.Step with { Pid = 0, Process = frame.Process }).ToList();
        var small = Shrinking.Minimise(new(run.Setup, byName), sample => ReferenceEquals(sample.Setup, run.Setup) && Recur(sample.Steps) is not null);
        var best = Recur(small.Steps) ?? sighting;
        return best with { Finding = best.Finding with { Run = best.Finding.Run! with { Preamble = preamble } } };
    }
}
