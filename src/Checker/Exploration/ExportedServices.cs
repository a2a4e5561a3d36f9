using ServiceLaunch.Generation;
using ServiceLaunch.Results;
using ServiceLaunch.Runtime;

namespace ServiceLaunch.Exploration;

/// <summary>Finds the services that an app with no permissions can start and stop, by trying.</summary>
internal static class ExportedServices
{
    public const string Id = "exported";

    private static readonly Name Stranger = "any.other.app";

    public static IEnumerable<(Discovery Discovery, IReadOnlyList<Name> Services)> In(DeviceSetup setup, AppInfo app)
    {
        foreach (var service in app.Services.Where(service => service.Exported))
        {
            var component = app.ComponentOf(service);
            var alone = app with { Services = [service with { Script = Script.Empty }] };
            var withStranger = setup with { Apps = [alone, new(Stranger, app.Uid + 1, setup.Api, [])] };
            var device = Device.Boot(withStranger);
            var preamble = device
                .Play([
                    new(Op.Launch) { Package = app.Package },
                    Step.Settle,
                    new(Op.Launch) { Package = Stranger },
                    Step.Settle,
                ])
                .ToList();
            Step Call(Op op) => new(op) { Process = Stranger, Intent = Intent.Of(component) };
            var steps = preamble
                .Concat(device.Play([Call(Op.StartService), Step.Settle, Call(Op.StopService)]))
                .ToList();
            if (device.Events is not [.., { Kind: EventKind.Returned, Value: true }])
                continue;
            var finding = new Finding(
                Id,
                FindingKind.Exposure,
                setup.Api,
                $"any app may start, stop and bind {component.SimpleName}"
            )
            {
                Subject = component,
                Details =
                [
                    "To avoid it: Set android:exported=\"false\" or an android:permission, unless it is meant to be public.",
                ],
                Run = new(withStranger, steps) { Preamble = preamble.Count },
                MarkedEvent = device.Events.Count - 1,
            };
            yield return (new(Id, finding), [component]);
        }
    }
}
