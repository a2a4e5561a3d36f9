using Microsoft.Extensions.DependencyInjection;
using ServiceLaunch.Android;
using ServiceLaunch.Input;
using ServiceLaunch.Library;
using ServiceLaunch.Manifests;

namespace ServiceLaunch;

/// <summary>
/// The app that a test installs: what its manifest says, its classes, and what is injected into them. Many devices may
/// use one.
/// </summary>
public sealed class TestApp
{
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
        Definition = Define(package, targetSdk, null);
    }

    private TestApp(Manifest manifest) => Definition = Define(manifest.Package.Text, manifest.TargetSdk, manifest);

    /// <summary>The package.</summary>
    public string Package => Definition.Package;

    /// <summary>
    /// What constructors can ask for, besides the <see cref="Context"/> and a simulated <see cref="TimeProvider"/>.
    /// Each process gets a container of its own, so a singleton dies with its process. An object that is registered as
    /// an instance is the same in every process and run, and so must not change.
    /// </summary>
    public IServiceCollection Services => Definition.Injected;

    internal AppDefinition Definition { get; }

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
        var (type, manifest) = (AppDefinition.Concrete(typeof(T)), Definition.Manifest);
        var className = name is null ? Declarations.NameOf(type, Package) : AndroidNames.FullClass(name, Package);
        if (manifest is not null && !manifest.ServiceLocations.ContainsKey(className))
            throw new ArgumentException(
                $"In the manifest: {Suggestion.Unknown("service", className, manifest.ServiceLocations.Keys)}",
                nameof(name)
            );
        if (Definition.Classes.ContainsKey(className))
            throw new ArgumentException($"The service {className} has been added already.", nameof(name));
        if (manifest is null)
            Definition.Services.Add(Declarations.OfService(type, className, Definition));
        Definition.Classes[className] = ServiceComponent.ClassOf(type);
        return this;
    }

    /// <summary>
    /// Adds a receiver class, for <see cref="TestDevice.Broadcast"/>. If the manifest has a receiver of that name, it
    /// is its code.
    /// </summary>
    /// <param name="name">Its name in the manifest. By default it is that of its attribute, or of the class.</param>
    public TestApp AddReceiver<T>(string? name = null)
        where T : BroadcastReceiver
    {
        var type = AppDefinition.Concrete(typeof(T));
        var className = name is null ? Declarations.NameOf(type, Package) : AndroidNames.FullClass(name, Package);
        if (!Definition.Classes.TryAdd(className, ReceiverComponent.ClassOf(type)))
            throw new ArgumentException($"The class {className} has been added already.", nameof(name));
        if (!Definition.Receivers.Exists(receiver => receiver.ClassName == className))
            Definition.Receivers.Add(Declarations.OfReceiver(type, className, Definition));
        return this;
    }

    /// <summary>
    /// The user has turned battery optimisation off for the app, which lets it start services from the background.
    /// </summary>
    public TestApp ExemptFromBatteryOptimization()
    {
        Definition.IsBatteryExempt = true;
        return this;
    }

    /// <summary>Names the class that each process makes as its Application.</summary>
    public TestApp UseApplication<T>()
        where T : Application
    {
        var type = AppDefinition.Concrete(typeof(T));
        Definition.CreateApplication = process => Application.Create(process, type);
        return this;
    }

    /// <summary>Grants permissions, such as "android.permission.FOREGROUND_SERVICE".</summary>
    public TestApp UsePermissions(params string[] names)
    {
        Definition.Permissions.AddRange(names.Select(name => (name, int.MaxValue)));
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
        Definition.Shared[typeof(T)] = create;
        return this;
    }

    private static AppDefinition Define(string package, int? targetSdk, Manifest? manifest)
    {
        var definition = new AppDefinition(package, targetSdk, manifest);
        definition.Contexts[typeof(Context)] = process =>
            Application.Of(process)
            ?? throw new InvalidOperationException("The Application cannot depend on the Context: it is the Context.");
        return definition;
    }
}
