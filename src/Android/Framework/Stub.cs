namespace ServiceLaunch.StandIn;

/// <summary>What the members do that are only declared, in Surface/.</summary>
internal static class Stub
{
    public static void NotModelled(string member) => throw Running.NotModelled(member);

    public static void DoesNothing(string member) =>
        Running.AnySimulation?.Warn(
            "does-nothing",
            $"{member} does nothing here, so what would follow from it is not tested."
        );

    public static void MakesUp(string member) =>
        Running.AnySimulation?.Assume("made-up-value", $"{member} gives a fixed value, and others are not tried.");

    /// <summary>Throws what a device does that is older than a member.</summary>
    public static void RequireLevel(int since, string member)
    {
        if (Running.AnySimulation?.Platform.Api is not { } api || api >= since)
            return;
        var message = $"{member} needs API {since}, and the device has {api}";
        throw member.StartsWith("new ", StringComparison.Ordinal)
            ? new Java.Lang.ClassNotFoundException(message)
            : new Java.Lang.NoSuchMethodError(message);
    }

    /// <summary>Whether both the device and the app's target have reached the level of a rule.</summary>
    public static bool Enforces(this Simulation simulation, BuildVersionCodes rule)
    {
        if (Math.Min(simulation.Platform.Api, simulation.Device.Setup.Apps[0].TargetSdk) < (int)rule)
            return false;
        if (simulation.App.IsGuessed)
            simulation.Assume(
                "guessed-target",
                $"The app targets API {(int)rule} or later. A TestApp can name its target."
            );
        return true;
    }
}
