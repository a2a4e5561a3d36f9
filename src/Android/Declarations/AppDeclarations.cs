using System.Collections.Concurrent;
using System.Reflection;
using ServiceLaunch.Manifests;
using ServiceLaunch.Model;
using ServiceInfo = ServiceLaunch.Model.ServiceInfo;

namespace ServiceLaunch.StandIn;

/// <summary>
/// Merges what the attributes of classes and assemblies declare into an app, as the Android build does.
/// </summary>
internal sealed class AppDeclarations(AppDefinition app)
{
    private static readonly ConcurrentDictionary<Assembly, Type[]> ComponentsOf = [];

    /// <summary>
    /// Adds a class that the test names. It takes the place of one that was merged under the same name.
    /// </summary>
    public void Add(Type type, string? name)
    {
        Merge(AppDefinition.Concrete(type).Assembly);
        var className = name is null
            ? JavaNames.Declared(type, app.Package)
            : AndroidNames.FullClass(name, app.Package);
        if (app.FindName(type) is { } earlier && earlier != className)
            Remove(earlier);
        Declare(type, className);
    }

    /// <summary>
    /// Takes in an assembly's permissions, and each class of it that has [Service] or [BroadcastReceiver].
    /// </summary>
    public void Merge(Assembly assembly)
    {
        if (!assembly.IsDefined(typeof(RewrittenAttribute)))
            throw new InvalidOperationException(
                $"{assembly.GetName().Name} has not been rewritten, "
                    + "so its statics and threads would escape the search. "
                    + "The package ServiceLaunch.Android does that in the build of the test project, "
                    + "for it and the projects that it refers to. "
                    + "Run the tests from that build's output, "
                    + "and name any other assembly in a ServiceLaunchRewrite item."
            );
        if (!app.Assemblies.Add(assembly))
            return;
        app.Contexts[typeof(Context)] = Application.Of;
        foreach (
            var used in assembly.GetCustomAttributes<UsesPermissionAttribute>().Where(used => used.Name is not null)
        )
            app.Permissions.Add((used.Name!, used.MaxSdkVersion == 0 ? int.MaxValue : used.MaxSdkVersion));
        foreach (var type in ComponentsOf.GetOrAdd(assembly, FindComponents))
        {
            var className = JavaNames.Declared(type, app.Package);
            if (!app.Classes.ContainsKey(className))
                Declare(type, className);
        }
    }

    /// <summary>One with a process name that no manifest could have is left out, unless the test names it.</summary>
    private static Type[] FindComponents(Assembly assembly) =>
        [
            .. assembly
                .GetTypes()
                .Where(type => type is { IsAbstract: false, ContainsGenericParameters: false })
                .Where(type =>
                    type.IsSubclassOf(typeof(Service))
                        ? type.IsDefined(typeof(ServiceAttribute))
                        : type.IsSubclassOf(typeof(BroadcastReceiver))
                            && type.IsDefined(typeof(BroadcastReceiverAttribute))
                )
                .Where(type => ProcessOf(type) is not { } process || AndroidNames.IsProcess(process))
                .OrderBy(type => type.FullName, StringComparer.Ordinal),
        ];

    private static string? ProcessOf(Type type) =>
        type.GetCustomAttribute<ServiceAttribute>()?.Process
        ?? type.GetCustomAttribute<BroadcastReceiverAttribute>()?.Process;

    private static string[] ActionsOf(Type type) =>
        [.. type.GetCustomAttributes<IntentFilterAttribute>().SelectMany(filter => filter.Actions)];

    private void Remove(string className)
    {
        app.Classes.Remove(className);
        app.Services.RemoveAll(service =>
            service.ClassName == className && app.Manifest?.Services.Contains(service) != true
        );
    }

    private void Declare(Type type, string className)
    {
        var process = app.DeclaredProcess(type, ProcessOf(type));
        if (type.IsSubclassOf(typeof(Service)))
        {
            app.Services.RemoveAll(service => service.ClassName == className);
            app.Services.Add(ServiceOf(type, className, process));
            app.Classes[className] = ServiceComponent.ClassOf(type);
        }
        else if (type.GetCustomAttribute<BroadcastReceiverAttribute>() is not { Enabled: false })
        {
            var stated = app.Receivers.Find(receiver => receiver.ClassName == className) ?? new(className, process);
            app.Receivers.Remove(stated);
            app.Receivers.Add(stated with { Actions = [.. stated.Actions.Union(ActionsOf(type))] });
            app.Classes[className] = ReceiverComponent.ClassOf(type);
        }
    }

    /// <summary>Where the manifest has the service too, the attribute adds to what that says.</summary>
    private ServiceInfo ServiceOf(Type type, string className, Name process)
    {
        var entry = type.GetCustomAttribute<ServiceAttribute>() ?? new();
        var actions = ActionsOf(type);
        var stated = app.Manifest?.Services.FirstOrDefault(service => service.ClassName == className)
            ?? new(className, process) { Exported = actions.Length > 0 };
        return stated with
        {
            Process = entry.Process is null ? stated.Process : process,
            Exported = entry.StatedExported ?? stated.Exported,
            Enabled = entry.Enabled && stated.Enabled,
            Permission = entry.Permission ?? stated.Permission,
            Isolated = entry.IsolatedProcess || stated.Isolated,
            Actions = [.. stated.Actions.Union(actions)],
            ForegroundTypes = stated.ForegroundTypes | (ForegroundTypes)entry.ForegroundServiceType,
        };
    }
}
