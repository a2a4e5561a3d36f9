namespace ServiceLaunch.Generation;

/// <summary>Makes a failing sample smaller.</summary>
internal static class Shrinking
{
    /// <summary>Takes the first candidate that still fails, until none does.</summary>
    public static Sample Minimise(Sample sample, Func<Sample, bool> stillFails)
    {
        while (Candidates(sample).FirstOrDefault(stillFails) is { } smaller)
            sample = smaller;
        return sample;
    }

    /// <summary>Samples that are each a little simpler, the boldest first.</summary>
    public static IEnumerable<Sample> Candidates(Sample sample) =>
        FewerSteps(sample.Steps)
            .Concat(SimplerSteps(sample.Steps))
            .Select(steps => sample with { Steps = steps })
            .Concat(SimplerSetups(sample).Select(setup => sample with { Setup = setup }));

    private static IEnumerable<IReadOnlyList<Step>> FewerSteps(IReadOnlyList<Step> steps)
    {
        for (var size = steps.Count / 2; size > 0; size = size > 4 ? size / 2 : size - 1)
        {
            for (var end = steps.Count; end >= size; end -= size > 4 ? size : 1)
                yield return [.. steps.Take(end - size), .. steps.Skip(end)];
        }

        // Some steps can only go together, such as a bind and its unbind.
        for (var first = 0; steps.Count <= 16 && first < steps.Count; first++)
        {
            for (var second = first + 2; second < steps.Count; second++)
                yield return [.. steps.Where((_, index) => index != first && index != second)];
        }
    }

    private static IEnumerable<IReadOnlyList<Step>> SimplerSteps(IReadOnlyList<Step> steps) =>
        Replacing(steps, step =>
            new[]
            {
                step with
                {
                    Intent = step.Intent?.Filter,
                },
                step with
                {
                    Intent = step.Intent?.Component is { } component
                        ? Intent.Of(component, extra: step.Intent.Extra)
                        : step.Intent,
                },
                step with
                {
                    Context = CallContext.Application,
                },
                step.Op == Op.StartForegroundService ? step with { Op = Op.StartService } : step,
                step with
                {
                    Types = null,
                    Notification = NotificationFlaw.None,
                    Action = null,
                },
                step with
                {
                    Cause = BroadcastCause.Plain,
                },
                step with
                {
                    Flags = step.Flags & BindFlags.AutoCreate,
                },
                step.Op == Op.Wait ? Step.Settle : step,
                step with
                {
                    Ms = Math.Min(step.Ms, 1000),
                },
            }
        );

    private static IEnumerable<DeviceSetup> SimplerSetups(Sample sample)
    {
        var setup = sample.Setup;
        var uses = sample.Steps.Concat(setup.ScriptedCalls).ToList();
        bool IsNamed(AppInfo app, ServiceInfo service) =>
            uses.Exists(step =>
                step.Service == app.ComponentOf(service) || step.Intent?.Component == app.ComponentOf(service)
            )
            || setup.Unstartable.Contains(service.Process)
            || (
                uses.Exists(step =>
                    step.Process?.Text.StartsWith(service.Process.Text, StringComparison.Ordinal) == true
                )
                && service.Process != app.Package
                && app.Services.Count(other => other.Process == service.Process && other.Isolated == service.Isolated)
                    == 1
            );

        foreach (var correction in Enum.GetValues<Corrections>().Where(each => (setup.Corrections & each) != 0))
            yield return setup with
            {
                Corrections = setup.Corrections & ~correction,
            };
        if (setup.Unstartable.Count > 0)
            yield return setup with
            {
                Unstartable = [],
            };
        if (setup.MaxStartingBackground != DeviceSetup.DefaultMaxStartingBackground)
            yield return setup with
            {
                MaxStartingBackground = DeviceSetup.DefaultMaxStartingBackground,
            };
        foreach (
            var app in setup
                .Apps.Skip(1)
                .Where(app =>
                    app is { Services.Count: 0, Receivers.Count: 0 }
                    && !uses.Exists(step => step.Package == app.Package || step.Process == app.Package)
                )
        )
            yield return setup with
            {
                Apps = [.. setup.Apps.Where(other => other != app)],
            };
        foreach (
            var apps in Replacing(setup.Apps, app => SimplerApps(app, setup.Api, service => IsNamed(app, service)))
        )
            yield return setup with
            {
                Apps = apps,
            };
    }

    private static IEnumerable<AppInfo> SimplerApps(AppInfo app, int api, Func<ServiceInfo, bool> isNamed) =>
        [
            .. app
                .Services.Where(service => !isNamed(service))
                .Select(unused => app with { Services = [.. app.Services.Where(service => service != unused)] }),
            .. app.Permissions.Select(unused =>
                app with
                {
                    Permissions = [.. app.Permissions.Where(permission => permission != unused)],
                }
            ),
            app.Connections.Count == 0 ? app : app with { Connections = new Dictionary<Name, Script>() },
            app with
            {
                Script = Script.Empty,
            },
            app with
            {
                TargetSdk = api,
            },
            app with
            {
                HandlesExceptions = false,
            },
            app with
            {
                BatteryExempt = false,
                Restricted = false,
                Queries = null,
            },
            .. app.Receivers.Select(unused =>
                app with
                {
                    Receivers = [.. app.Receivers.Where(receiver => receiver != unused)],
                }
            ),
            .. Replacing(app.Receivers, receiver => [receiver with { Script = Script.Empty }])
                .Select(receivers => app with { Receivers = receivers }),
            .. Replacing(app.Services, SimplerServices).Select(services => app with { Services = services }),
        ];

    private static IEnumerable<ServiceInfo> SimplerServices(ServiceInfo service) =>
        [
            service with
            {
                Script = Script.Empty,
            },
            .. service.Script.Calls.Keys.Select(unused =>
                service with
                {
                    Script = new(service.Script.Calls.Where(each => each.Key != unused).ToDictionary()),
                }
            ),
            service.Actions.Count == 0 ? service : service with { Actions = [] },
            service with
            {
                Exported = service.Actions.Count > 0,
            },
            service with
            {
                Enabled = true,
                Instantiable = true,
            },
            service with
            {
                Permission = null,
            },
            service with
            {
                Isolated = false,
                External = false,
            },
            service with
            {
                StopWithTask = false,
            },
            service with
            {
                ForegroundTypes = ForegroundTypes.None,
            },
            service with
            {
                StartResult = StartResult.Sticky,
            },
            service with
            {
                NullBinder = false,
            },
            service with
            {
                Rebind = false,
            },
        ];

    /// <summary>The list with one item replaced by one of its variants that differs from it.</summary>
    private static IEnumerable<IReadOnlyList<T>> Replacing<T>(IReadOnlyList<T> items, Func<T, IEnumerable<T>> variants)
        where T : notnull =>
        items.SelectMany(
            (item, at) =>
                variants(item)
                    .Where(variant => !variant.Equals(item))
                    .Select(variant =>
                        (IReadOnlyList<T>)[.. items.Select((other, index) => index == at ? variant : other)]
                    )
        );
}
