namespace Android.App;

/// <summary>
/// Each process makes one, before any of its services. Name your own with <c>TestApp.UseApplication</c>.
/// </summary>
public partial class Application : ContextWrapper
{
    public Application()
        : base(null) { }

    protected internal Application(IntPtr javaReference, JniHandleOwnership transfer)
        : base(null) { }

    /// <summary>
    /// The Application of the running process. In the test itself it calls as <c>TestDevice.Context</c> does.
    /// </summary>
    public static Context Context =>
        HostedProcess.Current is null && Simulation.OfTestThread is { } simulation
            ? simulation.Locals.Find<ContextImpl>() ?? simulation.Locals.Set(new ContextImpl(new(simulation)))
            : Of(Running.Process);

    public static string? ProcessName => Running.Process.Record.Name!.Text;

    /// <summary>That of the main thread.</summary>
    public static SynchronizationContext SynchronizationContext => Running.Process;

    public virtual void OnCreate() { }

    internal static Application Of(HostedProcess process) =>
        process.Locals.Find<Application>() ?? Install(process, new());

    /// <summary>
    /// The Android build demands the constructor of the Java bridge of an Application, and calls that.
    /// </summary>
    internal static void Create(HostedProcess process, Type type)
    {
        var made = type.GetConstructor(Blank.AnyInstance, [typeof(IntPtr), typeof(JniHandleOwnership)]) is null
            ? process.Create(type)
            : Blank.Of(type);
        Install(process, (Application)made).OnCreate();
    }

    private static Application Install(HostedProcess process, Application application)
    {
        process.Locals.Set(application).Attach(process.Link);
        return application;
    }
}
