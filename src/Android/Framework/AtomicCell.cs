namespace ServiceLaunch.StandIn;

/// <summary>The value behind an AtomicBoolean or an AtomicInteger.</summary>
internal sealed class AtomicCell
{
    private int value;

    public static AtomicCell Of(JavaObject atomic) => Attached<AtomicCell>.Get(atomic, () => new());

    /// <summary>Another thread may come before the change, and not within it. Returns the old value.</summary>
    public int Update(Func<int, int> change)
    {
        Hooks.Touch("using an atomic");
        var old = value;
        value = change(old);
        return old;
    }
}
