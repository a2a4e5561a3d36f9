namespace ServiceLaunch.Exploration;

/// <summary>
/// A breadth-first search by the number of outside steps. Threads expand blocks of states side by side, and what they find
/// is taken in in the order of the blocks, so the result does not depend on how many there are.
/// </summary>
internal sealed class Search
{
    private const int BlockBytes = 1 << 14;
    private const int BlocksInBatch = 96;

    private readonly SearchOptions options;
    private readonly VisitedSet visited = new();
    private readonly Dictionary<string, (int State, Sighting Sighting)> sightings = [];
    private readonly Expander[] expanders;
    private readonly Harvest?[] harvests = new Harvest?[BlocksInBatch];
    private readonly List<Step> preamble;
    private readonly byte[] root;
    private readonly long maxBytes;
    private long frontierBytes;
    private long steps;
    private SearchEnd end;

    private Search(Menu menu, SearchOptions options)
    {
        this.options = options;
        expanders = [.. Enumerable.Range(0, options.Threads).Select(_ => new Expander(menu, options, visited, sightings.ContainsKey))];
        maxBytes = new MemoryBound(options.MaxBytes).Bytes;
        preamble = expanders[0].Device.LaunchFirstApp();
        root = expanders[0].Device.Save(0, out var fingerprint).ToArray();
        visited.Add(fingerprint, 0, 0);
    }

    public static SearchOutcome Run(Menu menu, SearchOptions options) => new Search(menu, options).Run();

    private SearchOutcome Run()
    {
        List<StateBlock<int>?> level = [];
        Store(level, root, 0);
        var completeTo = -1;
        for (var depth = 0; end == SearchEnd.Complete && depth <= options.Depth; depth++)
        {
            if (depth > 0) level = Sweep(level, Expansion.Outside, [], depth);

            // All that the scheduler can do comes before the next outside step, so a state is met at its least depth.
            Sweep(level, depth == options.Depth ? Expansion.LastInternal : Expansion.Internal, level, depth);
            if (end == SearchEnd.Complete) completeTo = depth;
        }

        return new(end, completeTo, visited.Count, steps, visited.Bytes, [.. sightings.Values.Select(each => FromReset(each.State, each.Sighting))]);
    }

    /// <summary>Expands each block of <paramref name="from"/>, which may be <paramref name="into"/> and grow meanwhile.</summary>
    private List<StateBlock<int>?> Sweep(List<StateBlock<int>?> from, Expansion expansion, List<StateBlock<int>?> into, int depth)
    {
        for (var first = 0; first < from.Count && end == SearchEnd.Complete;)
        {
            var count = Math.Min(BlocksInBatch, from.Count - first);
            ExpandBatch(from, first, count, expansion);
            for (var i = first; i < first + count && expansion != Expansion.Internal; i++)
            {
                frontierBytes -= from[i]!.Bytes;
                from[i] = null;
            }

            // New states must not join a block that has been expanded.
            first += count;
            var opensBlock = from == into && first == from.Count;
            for (var i = 0; i < count; i++) TakeIn(harvests[i]!, into, ref opensBlock);
            options.OnProgress?.Invoke(depth, visited.Count);
            if (options.Cancellation.IsCancellationRequested) end = SearchEnd.Interrupted;

            // Room is kept for the table of fingerprints to double.
            if (frontierBytes + (3 * visited.Bytes) > maxBytes) end = SearchEnd.MemoryBound;
        }

        return into;
    }

    private void ExpandBatch(List<StateBlock<int>?> blocks, int first, int count, Expansion expansion)
    {
        var next = -1;
        Parallel.For(0, Math.Min(count, expanders.Length), thread =>
        {
            for (int i; (i = Interlocked.Increment(ref next)) < count;) expanders[thread].Expand(blocks[first + i]!, expansion, harvests[i] ??= new());
        });
    }

    private void TakeIn(Harvest harvest, List<StateBlock<int>?> into, ref bool opensBlock)
    {
        foreach (var found in harvest.Sightings) sightings.TryAdd(found.Sighting.Key, found);
        for (var i = 0; i < harvest.Candidates.Count; i++)
        {
            var candidate = harvest.Candidates.TagOf(i);
            if (visited.Count >= options.MaxStates && !visited.Contains(candidate.Fingerprint)) end = SearchEnd.StateBound;
            if (end != SearchEnd.Complete || !visited.Add(candidate.Fingerprint, candidate.Parent, candidate.Move)) continue;
            Store(into, harvest.Candidates[i], visited.Count - 1, opensBlock);
            opensBlock = false;
        }

        steps += harvest.Steps;
        harvest.Steps = 0;
        harvest.Candidates.Clear();
        harvest.Sightings.Clear();
    }

    private void Store(List<StateBlock<int>?> blocks, ReadOnlySpan<byte> snapshot, int state, bool opensBlock = false)
    {
        if (opensBlock || blocks.Count == 0 || !blocks[^1]!.HasRoomFor(snapshot.Length))
        {
            blocks.Add(new(Math.Max(BlockBytes, snapshot.Length)));
            frontierBytes += blocks[^1]!.Bytes;
        }

        blocks[^1]!.Add(snapshot, state);
    }

    private Sighting FromReset(int state, Sighting sighting)
    {
        var (expander, taken) = (expanders[0], preamble.ToList());
        expander.Device.Load(root);
        foreach (var move in visited.PathTo(state))
        {
            taken.Add(expander.StepOf(move));
            expander.Device.Apply(taken[^1]);
        }

        var run = sighting.Finding.Run!;
        return sighting with { Finding = sighting.Finding with { Run = run with { Steps = [.. taken, .. run.Steps], Preamble = preamble.Count } } };
    }
}
