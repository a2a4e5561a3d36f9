using System.Runtime.CompilerServices;

namespace ServiceLaunch.StandIn;

/// <summary>
/// The simulated state of an object of .NET, such as a timer. The real object stays idle, and is only its handle.
/// </summary>
internal sealed class Attached<TState>
    where TState : class
{
    private readonly Dictionary<object, TState> states = new(ReferenceEqualityComparer.Instance);

    public static TState? Find(object handle) => InProcess(handle).GetValueOrDefault(handle);

    public static TState Get(object handle, Func<TState> create) => Find(handle) ?? Set(handle, create());

    public static TState Set(object handle, TState state) => InProcess(handle)[handle] = state;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Dictionary<object, TState> InProcess(object handle)
    {
        // A call on null must throw what the real one would.
        _ = handle.GetType();
        return Running.Process.Locals.Get<Attached<TState>>().states;
    }
}
