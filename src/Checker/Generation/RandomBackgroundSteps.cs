namespace ServiceLaunch.Generation;

/// <summary>
/// The steps that go with <see cref="RandomBackgroundApps"/>. A device without receivers gets none of them.
/// </summary>
internal static class RandomBackgroundSteps
{
    private const long Hour = 3_600_000;

    private static readonly Op[] Conditions =
    [
        Op.ScreenOff,
        Op.ScreenOn,
        Op.Update,
        Op.BeginUpdate,
        Op.EndUpdate,
        Op.EndUpdate,
        Op.Swipe,
        Op.Restrict,
        Op.Unrestrict,
        Op.Consent,
        Op.Memory,
        Op.Memory,
    ];

    /// <summary>Now and then another step, or the same with further arguments.</summary>
    public static Step Vary(Random random, Step step, DeviceSetup setup, Platform platform)
    {
        if (platform.LimitsForegroundTime && step.Op is Op.Advance or Op.Wait && random.OneIn(6))
            return step with { Ms = random.Pick(Hour, 3 * Hour, (6 * Hour) - 500, 6 * Hour, 25 * Hour) };
        if (
            platform.FilterIgnoresImpliedPackage
            && step is { Op: Op.BindService, Intent.Component: { } component }
            && random.OneIn(8)
        )
            return step with { Intent = Intent.Of(component, package: component.Text.Split('/')[0]) };
        var receivers = setup.Apps.SelectMany(app => app.Receivers.Select(app.ComponentOf)).ToList();
        if (receivers.Count == 0)
            return step;
        if (random.OneIn(7))
            return Broadcast(random, receivers);
        if (random.OneIn(14))
            return Condition(random, setup);
        return random.OneIn(4) ? WithFurtherArguments(random, step) : step;
    }

    private static Step Broadcast(Random random, List<Name> receivers) =>
        new(Op.Broadcast)
        {
            Receiver = random.Pick(receivers),
            Cause = random.OneIn(5) ? BroadcastCause.Boot : random.Pick(Enum.GetValues<BroadcastCause>()),
            Action = random.OneIn(2) ? random.Pick(RandomSteps.Actions) : null,
        };

    private static Step Condition(Random random, DeviceSetup setup)
    {
        var op = random.Pick(Conditions);
        return new(op)
        {
            Package = op.NamesPackage() ? random.Pick(setup.Apps).Package : null,
            Memory = op == Op.Memory ? random.Pick(Enum.GetValues<MemoryPressure>()) : default,
        };
    }

    private static Step WithFurtherArguments(Random random, Step step) =>
        step.Op switch
        {
            Op.StartForeground when random.OneIn(2) => step with
            {
                Notification = random.Pick(Enum.GetValues<NotificationFlaw>()),
            },
            Op.StartForeground => step with
            {
                Types = random.Pick(
                    ForegroundTypes.None,
                    ForegroundTypes.DataSync,
                    ForegroundTypes.ShortService,
                    ForegroundTypes.SpecialUse
                ),
            },
            Op.BindService => step with
            {
                Flags =
                    step.Flags
                    | random.Pick(
                        BindFlags.WaivePriority,
                        BindFlags.NotForeground,
                        BindFlags.Important,
                        BindFlags.ExternalService
                    ),
            },
            Op.StartService when random.OneIn(4) => step with
            {
                Intent = Intent.Of(
                    step.Intent!.Component,
                    step.Intent.Action,
                    step.Intent.Package,
                    size: Intent.MaxOneWayBytes + 1
                ),
            },
            _ => step,
        };
}
