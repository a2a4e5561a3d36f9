namespace ServiceLaunch.Cli;

/// <summary>One of several equal shares, counted from 1.</summary>
internal sealed record Shard(int Index, int Count)
{
    public static readonly Shard Whole = new(1, 1);

    public IEnumerable<T> Of<T>(IEnumerable<T> all) => all.Where((_, position) => Has(position));

    public bool Has(int position) => position % Count == Index - 1;
}
