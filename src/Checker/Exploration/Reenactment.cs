using ServiceLaunch.Runtime;

namespace ServiceLaunch.Exploration;

/// <summary>Takes variations of the runs that a search has found, to see what they show.</summary>
/// <param name="actionSpace">A variation may use only its moves.</param>
/// <param name="device">A device to use, in any state.</param>
/// <param name="root">The snapshot at which runs begin.</param>
internal sealed class Reenactment(ActionSpace actionSpace, Device device, byte[] root)
{
    /// <summary>Trimming takes the square of the length, and a longer run is mostly the wait for its timers.</summary>
    private const int LongestTrimmed = 200;

    private readonly List<Step> moves = [];

    /// <summary>The same finding, without the internal steps that it does not need.</summary>
    public Discovery Trim(Discovery discovery)
    {
        var count = StepsOf(discovery).Count;
        for (var index = count <= LongestTrimmed ? count - 1 : -1; index >= 0; index--)
        {
            var steps = StepsOf(discovery);
            if (index < steps.Count && steps[index].IsInternal)
                discovery = Take([.. steps.Take(index), .. steps.Skip(index + 1)])
                    .Find(each => each.Key == discovery.Key)
                    ?? discovery;
        }

        return discovery;
    }

    /// <summary>Adds what the runs show when alike services change places.</summary>
    public void AddMirrorImages(List<Discovery> discoveries, ServiceSymmetry symmetry)
    {
        for (var i = 0; i < discoveries.Count; i++)
        {
            foreach (var (one, other) in symmetry.Swaps)
            {
                var steps = StepsOf(discoveries[i]);
                foreach (var image in Take([.. steps.Select(step => ServiceSymmetry.Swapped(step, one, other))]))
                    Merge(discoveries, image);
            }
        }
    }

    private static void Merge(List<Discovery> discoveries, Discovery image)
    {
        var known = discoveries.FindIndex(each => each.Key == image.Key);
        if (known < 0)
            discoveries.Add(image);
        else if (image.Finding.Run!.OutsideSteps < discoveries[known].Finding.Run!.OutsideSteps)
            discoveries[known] = image;
    }

    private static IReadOnlyList<Step> StepsOf(Discovery discovery) => discovery.Finding.Run!.Steps;

    /// <summary>What the steps show, as far as they are possible.</summary>
    private List<Discovery> Take(List<Step> steps)
    {
        var found = new List<Discovery>();
        var monitor = new FindingMonitor(device, key => !found.Exists(each => each.Key == key), found.Add);
        device.Load(root);
        foreach (var step in steps)
        {
            if (!IsPossible(step))
                return found;
            monitor.Apply(step);
        }

        // With nothing left to run, this only judges the end.
        if (device.IsQuiet && device.NextTimer is null)
            monitor.RunToQuiescence();
        return found;
    }

    private bool IsPossible(Step step)
    {
        // A run may end by waiting for its timers, even where waiting is not among the moves.
        if (step.Op == Op.Advance && device.IsQuiet && device.NextTimer == step.Ms)
            return true;
        moves.Clear();
        if (step.IsInternal)
            device.AddEnabled(moves);
        else
            actionSpace.AddMoves(device, moves, usesSymmetry: false);
        return moves.Contains(step);
    }
}
