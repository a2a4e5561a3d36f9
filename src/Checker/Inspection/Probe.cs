using ServiceLaunch.Exploration;
using ServiceLaunch.Generation;
using ServiceLaunch.Manifests;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;
using ServiceLaunch.Searching;

namespace ServiceLaunch.Inspection;

/// <summary>
/// One directed run on the simulated device. A check suspects a declaration, and a probe lets the model decide, so each
/// finding has a run and no check knows a level.
/// </summary>
internal static class Probe
{
    /// <summary>The setup with this service in place of its app's, unless scripts may call the others.</summary>
    public static DeviceSetup With(this DeviceSetup setup, ServiceInfo service)
    {
        var app = setup.Apps[0];
        var others = app.Services.Where(other =>
            other.ClassName != service.ClassName && setup.ScriptedCalls.Any(call => call.Intent is not null)
        );
        return setup with { Apps = [app with { Services = [service, .. others] }] };
    }

    public static DeviceSetup Granting(this DeviceSetup setup, IEnumerable<string> permissions) =>
        setup with
        {
            Apps = [setup.Apps[0] with { Permissions = [.. setup.Apps[0].Permissions.Union(permissions)] }],
        };

    /// <summary>The call that starts the first service in the foreground.</summary>
    public static Step ForegroundStart(DeviceSetup setup) =>
        new(Platform.Of(setup.Api).HasStartForegroundService ? Op.StartForegroundService : Op.StartService)
        {
            Intent = Intent.Of(setup.Apps[0].ComponentOf(setup.Apps[0].Services[0])),
        };

    /// <summary>A declared receiver that makes one call whenever it is woken.</summary>
    public static ReceiverInfo Starter(DeclaredReceiver receiver, Step call) =>
        new(receiver.ClassName, receiver.Process)
        {
            Actions = receiver.Actions,
            Script = new(new Dictionary<EventKind, IReadOnlyList<Step>> { [EventKind.OnReceive] = [call] }),
        };

    /// <summary>
    /// Launches the app, starts its first service in the foreground, and goes on with <paramref name="steps"/>.
    /// </summary>
    public static Discovery? FailureAfterStart(DeviceSetup setup, params IEnumerable<Step> steps) =>
        Failure(
            setup,
            launches: true,
            [ForegroundStart(setup) with { Process = setup.Apps[0].Process }, Step.Settle, .. steps]
        );

    /// <summary>The first crash or ANR of the run, or null.</summary>
    public static Discovery? Failure(DeviceSetup setup, bool launches, IEnumerable<Step> steps)
    {
        var device = Device.Boot(setup);
        Discovery? found = null;
        var monitor = new FindingMonitor(device, _ => found is null, discovery => found = discovery);
        monitor.Taken.AddRange(launches ? device.LaunchFirstApp() : []);
        var preamble = monitor.Taken.Count;
        foreach (var step in device.Play(steps))
        {
            monitor.Taken.Add(step);
            monitor.SeeFailures();
            if (found is { Finding: var finding })
                return found with { Finding = finding with { Run = finding.Run! with { Preamble = preamble } } };
        }

        return null;
    }

    /// <summary>The finding with another summary, and the advice for <paramref name="cause"/>.</summary>
    public static Finding Retold(this Discovery discovery, string cause, Name service, string summary) =>
        discovery.Finding with
        {
            Subject = service,
            Summary = summary,
            Details = [discovery.Finding.Details[0], .. Advice.For(cause)],
        };
}
