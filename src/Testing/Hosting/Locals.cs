namespace ServiceLaunch.Library;

/// <summary>
/// One object of each type, made on first use, for what the layers above keep for a device or a process.
/// </summary>
internal sealed class Locals
{
    private static int types;
    private object?[] slots = [];

    public T Get<T>()
        where T : class, new() => Find<T>() ?? Set(new T());

    public T? Find<T>()
        where T : class => Slot<T>.Index < slots.Length ? (T?)slots[Slot<T>.Index] : null;

    public T Set<T>(T value)
        where T : class
    {
        if (Slot<T>.Index >= slots.Length)
            Array.Resize(ref slots, Volatile.Read(ref types));
        slots[Slot<T>.Index] = value;
        return value;
    }

    private static class Slot<T>
    {
        public static readonly int Index = Interlocked.Increment(ref types) - 1;
    }
}
