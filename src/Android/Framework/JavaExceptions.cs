using ServiceLaunch.Runtime;

namespace ServiceLaunch.StandIn;

/// <summary>
/// Turns what the runtime says that a call throws into the exception that .NET for Android has for it.
/// </summary>
internal static class JavaExceptions
{
    private static readonly Dictionary<string, Type> ByName = typeof(JavaExceptions)
        .Assembly.GetExportedTypes()
        .Where(type => type.IsSubclassOf(typeof(Java.Lang.Throwable)))
        .DistinctBy(type => type.Name)
        .ToDictionary(type => type.Name);

    public static object? OrThrow(this Outcome outcome) =>
        outcome.Thrown is { } thrown ? throw Of(thrown) : outcome.Value;

    private static Exception Of(Thrown thrown) =>
        ByName.TryGetValue(thrown.Type, out var type)
            ? (Exception)Activator.CreateInstance(type, thrown.Message)!
            : new Java.Lang.RuntimeException(thrown.ToString());
}
