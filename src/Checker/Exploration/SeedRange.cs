using System.Collections;

namespace ServiceLaunch.Exploration;

/// <summary>The seeds of one shard's random runs, made as they are needed: there may be billions.</summary>
/// <param name="first">The seed of the first run of all.</param>
/// <param name="runs">The runs of all shards.</param>
/// <param name="shard">This shard, counted from 0.</param>
/// <param name="shards">How many there are.</param>
internal sealed class SeedRange(int first, int runs, int shard, int shards) : IReadOnlyCollection<int>
{
    public int Count => (int)((runs - shard + (long)shards - 1) / shards);

    public IEnumerator<int> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(run => unchecked(first + shard + (run * shards))).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
