using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>A placeholder or resource whose value is not in the manifest.</summary>
/// <param name="Reference">As written: <c>${foo}</c> or <c>@bool/x</c>.</param>
/// <param name="Assumed">The value that stood in for it. It is empty where the attribute was taken as not set.</param>
/// <param name="Location">Its first use.</param>
internal sealed record Unresolved(string Reference, string Assumed, Location Location)
{
    /// <summary>Stands for the value of a reference that was taken as one thing here and as another there.</summary>
    public const string EachDefault = "each attribute's default";

    /// <summary>The name to set it by, which a shell leaves alone.</summary>
    public string Key => References.KeyOf(Reference);

    /// <summary>What it is taken as, for a sentence.</summary>
    public string Taken =>
        Assumed is "" ? "not set"
        : Assumed is EachDefault ? Assumed
        : $"'{Assumed}'";

    public string HowToSet => $"--set {Key}=VALUE";
}
