namespace ServiceLaunch.Model;

/// <summary>The families of <see cref="EventKind"/>.</summary>
internal static class EventKinds
{
    public static bool IsServiceCallback(this EventKind kind) =>
        kind is >= EventKind.OnCreate and <= EventKind.OnDestroy;

    public static bool IsConnectionCallback(this EventKind kind) =>
        kind is >= EventKind.OnServiceConnected and <= EventKind.OnNullBinding;
}
