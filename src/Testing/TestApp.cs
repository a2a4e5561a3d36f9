using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using ServiceLaunch.Android;
using ServiceLaunch.Input;
using ServiceLaunch.Manifests;

namespace ServiceLaunch;

/// <summary>
/// The app that a test installs: what its manifest says, its classes, and what is injected into them. Many devices may
/// use one.
/// </summary>
public sealed class TestApp
{
    private readonly Manifest? manifest;
    private readonly int? targetSdk;
    private readonly List<ServiceInfo> declared = [];
    private readonly List<string> permissions = [];
    private readonly Dictionary<string, Type> classes = [];
    private readonly Dictionary<Type, Func<object>> shared = [];

    /// <summary>An app whose services are declared by their attributes.</summary>
    /// <param name="package">Its package, which is also the name of its default process.</param>
    /// <param name="targetSdk">By default it targets the level of the device.</param>
    public TestApp(string package = "com.example", int? targetSdk = null)
    {
        if (!AndroidNames.IsPackage(package))
            throw new ArgumentException(
                $"{Suggestion.Quote(package)} is not a package name: it needs a dot, and {AndroidNames.Rule}.",
                nameof(package)
            );
        if (targetSdk is { } level)
            ArgumentOutOfRangeException.ThrowIfLessThan(level, 1, nameof(targetSdk));
        (Package, this.targetSdk) = (package, targetSdk);
    }

    private TestApp(Manifest manifest) =>
        (this.manifest, Package, declared) = (manifest, manifest.Package.Text, [.. manifest.Services]);

    /// <summary>The package.</summary>
    public string Package { get; }

    /// <summary>
    /// What constructors can ask for, besides the <see cref="Context"/> and a simulated <see cref="TimeProvider"/>.
    /// Each process gets a container of its own, so a singleton dies with its process. An object that is registered as
    /// an instance is the same in every process and run, and so must not change.
    /// </summary>
    public IServiceCollection Services { get; } = new ServiceCollection();

    internal Type? ApplicationClass { get; private set; }

    /// <summary>
    /// An app as a manifest or APK declares it. A service that is given no class by <see cref="AddService"/> has empty
    /// callbacks.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="package">The package, if the file names none.</param>
    /// <param name="targetSdk">Replaces the file's target.</param>
    /// <param name="values">The values of placeholders and resources, as <c>--set</c> gives them.</param>
    /// <exception cref="InvalidDataException">
    /// The file cannot be read. The message names the place and the cause.
    /// </exception>
    public static TestApp FromManifest(
        string path,
        string? package = null,
        int? targetSdk = null,
        IReadOnlyDictionary<string, string>? values = null
    )
    {
        try
        {
            return new(
                ManifestReader.Read(
                    path,
                    new()
                    {
                        Package = package,
                        TargetSdk = targetSdk,
                        Values = values ?? new Dictionary<string, string>(),
                    }
                )
            );
        }
        catch (InputException e)
        {
            throw new InvalidDataException(e.Message);
        }
    }

    /// <summary>
    /// Adds a service class. In an app from a manifest it is the code of the service with that name, and the manifest
    /// says all the rest.
    /// </summary>
    /// <param name="name">
    /// Its name in the manifest. By default it is <see cref="ServiceAttribute.Name"/>, or else the full name of the
    /// class.
    /// </param>
    public TestApp AddService<T>(string? name = null)
        where T : Service
    {
        var (type, className) = (
            Concrete(typeof(T)),
            name is null ? DefaultName(typeof(T)) : AndroidNames.FullClass(name, Package)
        );
        if (manifest is not null && !manifest.ServiceLocations.ContainsKey(className))
            throw new ArgumentException(
                $"In the manifest: {Suggestion.Unknown("service", className, manifest.ServiceLocations.Keys)}",
                nameof(name)
            );
        if (classes.ContainsKey(className))
            throw new ArgumentException($"The service {className} has been added already.", nameof(name));
        if (manifest is null)
            declared.Add(Declare(type, className));
        classes[className] = type;
        return this;
    }

    /// <summary>Names the class that each process makes as its Application.</summary>
    public TestApp UseApplication<T>()
        where T : Application
    {
        ApplicationClass = Concrete(typeof(T));
        return this;
    }

    /// <summary>Grants permissions, such as "android.permission.FOREGROUND_SERVICE".</summary>
    public TestApp UsePermissions(params string[] names)
    {
        permissions.AddRange(names);
        return this;
    }

    /// <summary>
    /// Adds an object that stands for the world outside the processes, such as a recorder or a disk. Each device, and
    /// so each run of a search, makes one. It is injected in all processes, survives their deaths, and is found by
    /// <see cref="TestDevice.Shared"/>.
    /// </summary>
    public TestApp Share<T>(Func<T> create)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(create);
        shared[typeof(T)] = create;
        return this;
    }

    internal DeviceSetup SetupAt(int api)
    {
        var app = manifest?.At(api) ?? new(Package, AppInfo.FirstUid, targetSdk ?? api, []);
        return new(api, [app with { Services = [.. declared], Permissions = [.. app.Permissions, .. permissions] }]);
    }

    internal Dictionary<Type, object> CreateShared() => shared.ToDictionary(pair => pair.Key, pair => pair.Value());

    internal Type? ClassOf(string className) => classes.GetValueOrDefault(className);

    internal string NameOf(Type type) =>
        classes.FirstOrDefault(pair => pair.Value == type).Key
        ?? throw new ArgumentException(
            $"{type.Name} is not a service of this app; add it with TestApp.AddService<{type.Name}>().",
            nameof(type)
        );

    /// <summary>A process of this app, by its full name or as ":name". Null is the default one.</summary>
    internal Name ProcessNamed(string? process, int api)
    {
        var (name, platform) = (AndroidNames.FullProcess(process ?? Package, Package), Platform.Of(api));
        if (name == Package)
            return name;
        var service = declared.Find(each => platform.ProcessOf(each).Text == name)
            ?? declared.Find(each => each.Process.Text == name);
        return service is not null
            ? platform.ProcessOf(service)
            : throw new ArgumentException(
                Suggestion.Unknown("process", name, declared.Select(each => each.Process.Text).Prepend(Package)),
                nameof(process)
            );
    }

    private static Type Concrete(Type type) =>
        type.IsAbstract || type.GetConstructors().Length == 0
            ? throw new ArgumentException(
                $"{type.Name} cannot be instantiated: it must have a public constructor and not be abstract."
            )
            : type;

    private string DefaultName(Type type) =>
        type.GetCustomAttribute<ServiceAttribute>()?.Name is { } name
            ? AndroidNames.FullClass(name, Package)
            : $"{type.Namespace ?? Package}.{type.Name}";

    private ServiceInfo Declare(Type type, string className)
    {
        var entry = type.GetCustomAttribute<ServiceAttribute>() ?? new();
        if (entry.Process is { } process && !AndroidNames.IsProcess(process))
            throw new ArgumentException(
                $"{type.Name}: {Suggestion.Quote(process)} is not a process name; a private one looks like ':remote'."
            );
        string[] actions = [.. type.GetCustomAttributes<IntentFilterAttribute>().SelectMany(filter => filter.Actions)];
        return new(className, AndroidNames.FullProcess(entry.Process ?? Package, Package))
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
