using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Library;

/// <summary>What a <see cref="TestApp"/> has been told: the declarations, and the class behind each.</summary>
internal sealed class AppDefinition(string package, int? targetSdk, Manifest? manifest)
{
    public string Package => package;

    /// <summary>The process of the app's activities.</summary>
    public string DefaultProcess { get; } = manifest?.App.Process.Text ?? package;

    public int? TargetSdk => targetSdk;

    public Manifest? Manifest => manifest;

    public List<ServiceInfo> Services { get; } = [.. manifest?.Services ?? []];

    public List<ReceiverInfo> Receivers { get; } =
    [
        .. (manifest?.Receivers ?? [])
            .Where(receiver => receiver.Enabled)
            .Select(receiver => new ReceiverInfo(receiver.ClassName, receiver.Process) { Actions = receiver.Actions }),
    ];

    public bool IsBatteryExempt { get; set; }

    /// <summary>The notification channels that exist before any of the app's code has run.</summary>
    public HashSet<string> Channels { get; } = [];

    /// <summary>
    /// Whether it was made up around one service, so that its target and the rest of its code are unknown.
    /// </summary>
    public bool IsGuessed { get; set; }

    public List<(string Name, int LastApi)> Permissions { get; } = [];

    /// <summary>By the class name of the declaration.</summary>
    public Dictionary<string, ComponentClass> Classes { get; } = [];

    /// <summary>Makes the Application of a process and calls its OnCreate.</summary>
    public Action<HostedProcess>? CreateApplication { get; set; }

    public IServiceCollection Injected { get; } = new ServiceCollection();

    /// <summary>What else constructors can ask for, by type: the context of each API.</summary>
    public Dictionary<Type, Func<HostedProcess, object>> Contexts { get; } = [];

    public Dictionary<Type, Func<object>> Shared { get; } = [];

    /// <summary>The rewritten assemblies whose attributes have been merged.</summary>
    public HashSet<Assembly> Assemblies { get; } = [];

    /// <summary>Whether the app's code has been through the rewriter, so that its threads are simulated.</summary>
    public bool IsRewritten => Assemblies.Count > 0;

    public DeviceSetup SetupAt(int api)
    {
        var app = manifest?.At(api) ?? new(package, AppInfo.FirstUid, targetSdk ?? api, []);
        var granted = Permissions.Where(each => api <= each.LastApi).Select(each => each.Name);
        app = app with
        {
            Services = [.. Services],
            Receivers = [.. Receivers],
            Permissions = [.. app.Permissions, .. granted],
            BatteryExempt = IsBatteryExempt,
        };
        return new(api, [app]);
    }

    public string? FindName(Type type) => Classes.FirstOrDefault(pair => pair.Value.Type == type).Key;

    public string NameOf(Type type) =>
        FindName(type)
        ?? throw new ArgumentException(
            $"{type.Name} is not a service of this app, "
                + $"nor a receiver; add it with TestApp.AddService<{type.Name}>() or AddReceiver.",
            nameof(type)
        );

    /// <summary>The full name of a process that an attribute of a class gives.</summary>
    public Name DeclaredProcess(Type type, string? process) =>
        process is null || AndroidNames.IsProcess(process)
            ? AndroidNames.FullProcess(process ?? DefaultProcess, package)
            : throw new ArgumentException(
                $"{type.Name}: {Suggestion.Quote(process)} is not a process name; a private one looks like ':remote'."
            );

    /// <summary>A process of this app, by its full name or as ":name". Null is the default one.</summary>
    public Name ProcessNamed(string? process, int api)
    {
        var (name, platform) = (
            process is null ? DefaultProcess : AndroidNames.FullProcess(process, package),
            Platform.Of(api)
        );
        if (name == package || name == DefaultProcess || Receivers.Exists(each => each.Process.Text == name))
            return name;
        var service = Services.Find(each => platform.ProcessOf(each).Text == name)
            ?? Services.Find(each => each.Process.Text == name);
        return service is not null
            ? platform.ProcessOf(service)
            : throw new ArgumentException(
                Suggestion.Unknown("process", name, Services.Select(each => each.Process.Text).Prepend(package)),
                nameof(process)
            );
    }

    public static Type Concrete(Type type) =>
        type.IsAbstract || type.GetConstructors().Length == 0
            ? throw new ArgumentException(
                $"{type.Name} cannot be instantiated: it must have a public constructor and not be abstract."
            )
            : type;
}
