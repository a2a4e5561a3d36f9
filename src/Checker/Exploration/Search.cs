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

    private readonly ActionSpace actionSpace;
    private readonly SearchOptions options;
    private readonly ServiceSymmetry symmetry;
    private readonly StateExpander[] expanders;
    private readonly List<Step> preamble;
    private readonly byte[] root;
    private readonly long maxBytes;

    private readonly FingerprintSet visited = new();
    private readonly StateTree tree = new();
    private readonly BlockPool blocks = new();
    private readonly BestDiscoveries discoveries = new();
    private readonly List<bool> candidateIsNew = [];
    private readonly ConcurrentStack<ExpansionResult> spareResults = [];

    /// <summary>The states of the present depth, which wait for their outside moves.</summary>
    private Frontier level;

    /// <summary>Those of them that also wait for their internal moves.</summary>
    private Frontier open;
    private int depth;
    private long steps;
    private Reductions refuted;
    private volatile SearchEnd end;

    private Search(ActionSpace actionSpace, SearchOptions options)
    {
        (this.actionSpace, this.options) = (actionSpace, options);
        symmetry = new(actionSpace, options.Reductions);
        expanders = new StateExpander[options.Threads];
        for (var i = 0; i < expanders.Length; i++)
            expanders[i] = new(actionSpace, options, symmetry, visited, discoveries);
        maxBytes = new MemoryBound(options.MaxBytes).Bytes;
        (level, open) = (new(blocks), new(blocks));
        preamble = expanders[0].Device.LaunchFirstApp();
        root = expanders[0].Device.Save(0, out var fingerprint).ToArray();
        TakeIn(root, new(fingerprint, default, Length: 0, Used: 0, IsOpen: true));
    }

    private bool GoesOn => end == SearchEnd.Complete && refuted == Reductions.None;

    private bool IsLastLevel => depth == options.Depth;

    public static SearchOutcome Run(ActionSpace actionSpace, SearchOptions options)
    {
        while (true)
        {
            var search = new Search(actionSpace, options);
            var completeTo = search.SweepLevels();
            if (search.refuted == Reductions.None)
                return search.Outcome(completeTo);
            options = options with { Reductions = options.Reductions & ~search.refuted };
        }
    }

    /// <summary>Returns the last depth that was finished.</summary>
    private int SweepLevels()
    {
        while (true)
        {
            // All that the scheduler can do comes before the next outside step, so a state is met at its least depth.
            Sweep(open, isOutside: false);
            if (!GoesOn)
                return depth - 1;
            if (IsLastLevel || level.Count == 0)
                return options.Depth;
            var previous = level;
            (level, open) = (new(blocks), new(blocks));
            depth++;
            Sweep(previous, isOutside: true);
        }
    }

    /// <summary>Expands each block of a frontier, which may grow meanwhile.</summary>
    private void Sweep(Frontier frontier, bool isOutside)
    {
        for (var first = 0; first < frontier.Count && GoesOn; )
        {
            var batch = frontier.Take(first, BlocksInBatch);
            Expand(batch, new(depth, isOutside, IsLastLevel));
            frontier.Release(first, batch.Length);
            first += batch.Length;
            options.OnProgress?.Invoke(depth, visited.Count);
            if (options.Cancellation.IsCancellationRequested)
                end = SearchEnd.Interrupted;
        }
    }

    /// <summary>
    /// A thread that has finished a block takes in those that are next in order, while the others go on.
    /// </summary>
    private void Expand(StateBlock<StateTag>[] batch, Expansion expansion)
    {
        var (next, takenIn, done, gate) = (-1, 0, new ExpansionResult?[batch.Length], new Lock());
        var threads = Math.Min(batch.Length, expanders.Length);
        if (threads == 1)
            Work(expanders[0]);
        else
            Parallel.For(0, threads, thread => Work(expanders[thread]));
        TakeInThoseDone();

        void Work(StateExpander expander)
        {
            for (int i; GoesOn && (i = Interlocked.Increment(ref next)) < batch.Length; )
            {
                var result = spareResults.TryPop(out var spare) ? spare : new();
                expander.Expand(batch[i], expansion, result);
                Volatile.Write(ref done[i], result);
                if (!gate.TryEnter())
                    continue;
                TakeInThoseDone();
                gate.Exit();
            }
        }

        void TakeInThoseDone()
        {
            while (GoesOn && takenIn < done.Length && Volatile.Read(ref done[takenIn]) is { } result)
            {
                TakeIn(result);
                result.Clear();
                spareResults.Push(result);
                takenIn++;
            }
        }
    }

    private void TakeIn(ExpansionResult result)
    {
        for (var i = 0; i < result.Candidates.Count; i++)
            visited.Prefetch(result.Candidates.TagOf(i).Fingerprint);
        candidateIsNew.Clear();
        for (var i = 0; i < result.Candidates.Count; i++)
            candidateIsNew.Add(TakeIn(result.Candidates[i], result.Candidates.TagOf(i)));

        // A thread goes on from an old state only if another was slow to report it, so that must leave no trace.
        foreach (var found in result.Discoveries)
        {
            if (found.LastCandidate < 0 || candidateIsNew[found.LastCandidate])
                discoveries.Offer(found);
        }

        steps += result.Steps;
        refuted |= result.Refuted;

        // Room is kept for the table of fingerprints to double.
        if (blocks.Bytes + tree.Bytes + (3 * visited.Bytes) > maxBytes)
            end = SearchEnd.MemoryBound;
    }

    /// <summary>False if the state is not new, or there is no room for it.</summary>
    private bool TakeIn(ReadOnlySpan<byte> snapshot, Candidate candidate)
    {
        if (visited.Count >= options.MaxStates && !visited.Contains(candidate.Fingerprint))
        {
            end = SearchEnd.StateBound;
            return false;
        }

        if (!visited.Add(candidate.Fingerprint))
            return false;
        if (snapshot.IsEmpty)
            return true;
        var tag = new StateTag(tree.Add(candidate.Origin), candidate.Length, candidate.Used);
        if (candidate.IsOpen)
            open.Add(snapshot, tag);
        if (!IsLastLevel)
            level.Add(snapshot, tag);
        return true;
    }

    private SearchOutcome Outcome(int completeTo)
    {
        var reenactment = new Reenactment(actionSpace, expanders[0].Device, root);
        List<Discovery> found = [.. discoveries.All.Select(each => After(PathTo(each.State), each.Discovery))];
        reenactment.AddMirrorImages(found, symmetry);
        return new(
            end,
            completeTo,
            visited.Count,
            steps,
            visited.Bytes + tree.Bytes,
            [.. found.Select(each => After(preamble, reenactment.Trim(each), preamble.Count))]
        )
        {
            Reductions = options.Reductions,
        };
    }

    private List<Step> PathTo(int state)
    {
        expanders[0].Device.Load(root);
        return [.. tree.PathTo(state).SelectMany(expanders[0].Repeat)];
    }

    /// <summary>Puts steps before those of a discovery's run.</summary>
    private static Discovery After(List<Step> earlier, Discovery discovery, int preamble = 0)
    {
        var run = discovery.Finding.Run!;
        run = run with { Steps = [.. earlier, .. run.Steps], Preamble = preamble };
        return discovery with { Finding = discovery.Finding with { Run = run } };
    }
}
