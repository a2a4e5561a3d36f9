using System.Collections.Concurrent;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Exploration;

/// <summary>
/// A breadth-first search by the number of outside steps. Threads expand blocks of states side by side, and what they
/// find is taken in in the order of the blocks, so the result does not depend on how many there are.
/// </summary>
internal sealed class Search
{
    private const int BlocksInBatch = 256;

    private readonly SearchOptions options;
    private readonly VisitedSet visited = new();
    private readonly List<(int State, Discovery Discovery)> discoveries = [];
    private readonly ConcurrentDictionary<string, bool> knownKeys = [];
    private readonly StateExpander[] expanders;
    private readonly ConcurrentStack<ExpansionResult> spareResults = [];
    private readonly BlockPool blocks = new();
    private readonly List<Step> preamble;
    private readonly byte[] root;
    private readonly long maxBytes;
    private long steps;
    private SearchEnd end;

    private Search(ActionSpace actionSpace, SearchOptions options)
    {
        this.options = options;
        expanders =
        [
            .. Enumerable
                .Range(0, options.Threads)
                .Select(_ => new StateExpander(actionSpace, options, visited, knownKeys.ContainsKey)),
        ];
        maxBytes = new MemoryBound(options.MaxBytes).Bytes;
        preamble = expanders[0].Device.LaunchFirstApp();
        root = expanders[0].Device.Save(0, out var fingerprint).ToArray();
        visited.Add(fingerprint, 0, 0);
    }

    public static SearchOutcome Run(ActionSpace actionSpace, SearchOptions options) =>
        new Search(actionSpace, options).Run();

    private SearchOutcome Run()
    {
        var level = new Frontier(blocks);
        level.Add(root, 0);
        var completeTo = -1;
        for (var depth = 0; end == SearchEnd.Complete && depth <= options.Depth; depth++)
        {
            if (depth > 0)
                level = Sweep(level, Expansion.Outside, new(blocks), depth);

            // All that the scheduler can do comes before the next outside step, so a state is met at its least depth.
            Sweep(level, depth == options.Depth ? Expansion.LastInternal : Expansion.Internal, level, depth);
            if (end == SearchEnd.Complete)
                completeTo = depth;
        }

        return new(
            end,
            completeTo,
            visited.Count,
            steps,
            visited.Bytes,
            [.. discoveries.Select(each => FromReset(each.State, each.Discovery))]
        );
    }

    /// <summary>
    /// Expands each block of <paramref name="from"/>, which may be <paramref name="into"/> and grow meanwhile.
    /// </summary>
    private Frontier Sweep(Frontier from, Expansion expansion, Frontier into, int depth)
    {
        for (var first = 0; first < from.Count && end == SearchEnd.Complete; )
        {
            var batch = from.Take(first, BlocksInBatch);
            Expand(batch, expansion, into);
            if (expansion != Expansion.Internal)
                from.Release(first, batch.Length);
            first += batch.Length;
            options.OnProgress?.Invoke(depth, visited.Count);
            if (options.Cancellation.IsCancellationRequested)
                end = SearchEnd.Interrupted;

            // Room is kept for the table of fingerprints to double.
            if (blocks.Bytes + (3 * visited.Bytes) > maxBytes)
                end = SearchEnd.MemoryBound;
        }

        return into;
    }

    /// <summary>
    /// A thread that has finished a block takes in those that are next in order, while the others go on.
    /// </summary>
    private void Expand(StateBlock<int>[] batch, Expansion expansion, Frontier into)
    {
        var (next, takenIn, done, gate) = (-1, 0, new ExpansionResult?[batch.Length], new Lock());
        void TakeInThoseDone()
        {
            while (takenIn < done.Length && Volatile.Read(ref done[takenIn]) is { } result)
            {
                TakeIn(result, into);
                spareResults.Push(result);
                takenIn++;
            }
        }

        Parallel.For(0, Math.Min(batch.Length, expanders.Length), thread =>
        {
            for (int i; (i = Interlocked.Increment(ref next)) < batch.Length; )
            {
                var result = spareResults.TryPop(out var spare) ? spare : new();
                expanders[thread].Expand(batch[i], expansion, result);
                Volatile.Write(ref done[i], result);
                if (!gate.TryEnter())
                    continue;
                TakeInThoseDone();
                gate.Exit();
            }
        });
        TakeInThoseDone();
    }

    private void TakeIn(ExpansionResult result, Frontier into)
    {
        discoveries.AddRange(result.Discoveries.Where(found => knownKeys.TryAdd(found.Discovery.Key, true)));
        for (var i = 0; i < result.Candidates.Count; i++)
        {
            var candidate = result.Candidates.TagOf(i);
            if (visited.Count >= options.MaxStates && !visited.Contains(candidate.Fingerprint))
                end = SearchEnd.StateBound;
            if (end == SearchEnd.Complete && visited.Add(candidate.Fingerprint, candidate.Parent, candidate.Move))
                into.Add(result.Candidates[i], visited.Count - 1);
        }

        steps += result.Steps;
        result.Steps = 0;
        result.Candidates.Clear();
        result.Discoveries.Clear();
    }

    private Discovery FromReset(int state, Discovery discovery)
    {
        var (expander, taken) = (expanders[0], preamble.ToList());
        expander.Device.Load(root);
        foreach (var move in visited.PathTo(state))
            taken.AddRange(expander.Repeat(move));
        var run = discovery.Finding.Run!;
        return discovery with
        {
            Finding = discovery.Finding with
            {
                Run = run with { Steps = [.. taken, .. run.Steps], Preamble = preamble.Count },
            },
        };
    }
}
