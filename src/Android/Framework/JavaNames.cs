using System.Reflection;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.StandIn;

/// <summary>The name that a C# class has in the manifest.</summary>
internal static class JavaNames
{
    public static string Of(Type type) =>
        Running.AnySimulation?.App is { } app ? app.FindName(type) ?? Declared(type, app.Package) : Declared(type, "");

    /// <summary>
    /// The Android build puts a checksum in place of the namespace. The namespace reads better, and is as unique.
    /// </summary>
    public static string Declared(Type type, string package)
    {
        var stated = type.GetCustomAttribute<ServiceAttribute>()?.Name
            ?? type.GetCustomAttribute<BroadcastReceiverAttribute>()?.Name
            ?? type.GetCustomAttributes<ActivityAttribute>().FirstOrDefault()?.Name
            ?? type.GetCustomAttributes<RegisterAttribute>().FirstOrDefault()?.Name.Replace('/', '.');
        return stated is null ? $"{type.Namespace ?? package}.{Nested(type)}" : AndroidNames.FullClass(stated, package);
    }

    private static string Nested(Type type) =>
        (type.DeclaringType is { } outer ? $"{Nested(outer)}_" : "") + type.Name.Replace('`', '_');
}
