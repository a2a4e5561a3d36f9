using System.Reflection;
using ServiceLaunch.Android;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Library;

/// <summary>Reads what the attributes of a service or receiver class declare.</summary>
internal static class Declarations
{
    public static string NameOf(Type type, string package) =>
        (
            type.GetCustomAttribute<ServiceAttribute>()?.Name
            ?? type.GetCustomAttribute<BroadcastReceiverAttribute>()?.Name
        )
            is { } name
            ? AndroidNames.FullClass(name, package)
            : $"{type.Namespace ?? package}.{type.Name}";

    public static ReceiverInfo OfReceiver(Type type, string className, AppDefinition app) =>
        new(className, app.DeclaredProcess(type, type.GetCustomAttribute<BroadcastReceiverAttribute>()?.Process))
        {
            Actions = ActionsOf(type),
        };

    public static ServiceInfo OfService(Type type, string className, AppDefinition app)
    {
        var entry = type.GetCustomAttribute<ServiceAttribute>() ?? new();
        var actions = ActionsOf(type);
        return new(className, app.DeclaredProcess(type, entry.Process))
        {
            Exported = entry.IsExported(hasFilter: actions.Length > 0),
            Enabled = entry.Enabled,
            Permission = entry.Permission,
            Isolated = entry.IsolatedProcess,
            Actions = actions,
            ForegroundTypes = (ForegroundTypes)entry.ForegroundServiceType,
        };
    }

    private static string[] ActionsOf(Type type) =>
        [.. type.GetCustomAttributes<IntentFilterAttribute>().SelectMany(filter => filter.Actions)];
}
