using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>
/// Each process makes one, before any of its services. Name your own with <see cref="TestApp.UseApplication"/>.
/// </summary>
public class Application : Context
{
    /// <summary>The Application of the process whose code is running.</summary>
    public static Context Context =>
        HostedProcess.Running.Application
        ?? throw new InvalidOperationException("The Application is still being constructed.");

    /// <summary>The full name of the process whose code is running.</summary>
    public static string ProcessName => HostedProcess.Running.Record.Name!.Text;

    /// <summary>The first callback in a process.</summary>
    public virtual void OnCreate() { }
}
