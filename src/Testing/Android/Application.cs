using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>
/// Each process makes one, before any of its services. Name your own with <see cref="TestApp.UseApplication"/>.
/// </summary>
public class Application : Context
{
    /// <summary>The Application of the process whose code is running.</summary>
    public static Context Context =>
        Of(HostedProcess.Running) ?? throw new InvalidOperationException("The Application is still being constructed.");

    /// <summary>The full name of the process whose code is running.</summary>
    public static string ProcessName => HostedProcess.Running.Record.Name!.Text;

    /// <summary>The first callback in a process.</summary>
    public virtual void OnCreate() { }

    /// <summary>Null while the user's own class is being constructed.</summary>
    internal static Application? Of(HostedProcess process)
    {
        var slot = process.Locals.Get<Slot>();
        return slot.IsUsers ? slot.Application : slot.Application ??= new() { Link = process.Link };
    }

    internal static void Create(HostedProcess process, Type type)
    {
        var slot = process.Locals.Set(new Slot { IsUsers = true });
        slot.Application = (Application)process.Create(type);
        slot.Application.Link = process.Link;
        slot.Application.OnCreate();
    }

    private sealed class Slot
    {
        public bool IsUsers { get; init; }

        public Application? Application { get; set; }
    }
}
