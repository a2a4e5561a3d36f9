using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>What the app waits for on the device's clock: delayed posts, sleeps, delays and timers.</summary>
internal sealed class AppTimers(Device device)
{
    private readonly List<Entry> entries = [];

    /// <summary>When the next timer of a live process is due.</summary>
    public long? NextDue
    {
        get
        {
            entries.RemoveAll(each => each.Process is { IsAlive: false });
            return entries.Count == 0 ? null : entries[0].Due;
        }
    }

    /// <summary>
    /// The action runs between two steps, so it may only hand work to a thread. With no process, no death cancels it.
    /// </summary>
    public Entry Set(HostedProcess? process, long delay, Action release, object? tag = null)
    {
        // Long.MaxValue is a common way to say "never".
        var entry = new Entry(device.Time + Math.Min(delay, long.MaxValue / 2), process, release, tag);
        entries.Insert(entries.FindLastIndex(each => each.Due <= entry.Due) + 1, entry);
        return entry;
    }

    public void Cancel(Entry? entry) => entries.RemoveAll(each => ReferenceEquals(each, entry));

    public void CancelTagged(Func<object?, bool> matches) => entries.RemoveAll(each => matches(each.Tag));

    public bool HasTagged(Func<object?, bool> matches) => entries.Exists(each => matches(each.Tag));

    public void ReleaseDue()
    {
        while (NextDue <= device.Time)
        {
            var due = entries[0];
            entries.RemoveAt(0);
            due.Release();
        }
    }

    /// <summary>A timer that is set.</summary>
    public sealed record Entry(long Due, HostedProcess? Process, Action Release, object? Tag);
}
