using System.Reflection;
using ServiceLaunch.Android;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Library;

/// <summary>Reads what the attributes of a service class declare.</summary>
internal static class ServiceDeclarations
{
    public static string NameOf(Type type, string package) =>
        type.GetCustomAttribute<ServiceAttribute>()?.Name is { } name
            ? AndroidNames.FullClass(name, package)
            : $"{type.Namespace ?? package}.{type.Name}";

    public static ServiceInfo Of(Type type, string className, AppDefinition app)
    {
        var entry = type.GetCustomAttribute<ServiceAttribute>() ?? new();
        string[] actions = [.. type.GetCustomAttributes<IntentFilterAttribute>().SelectMany(filter => filter.Actions)];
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
}
