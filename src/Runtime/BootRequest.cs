namespace ServiceLaunch.Runtime;

/// <summary>Carries the arguments of a boot into its scope.</summary>
internal sealed class BootRequest
{
    public DeviceSetup Setup { get; set; } = null!;

    public DeviceOptions Options { get; set; } = null!;
}
