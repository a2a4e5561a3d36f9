namespace ServiceLaunch.Input;

/// <summary>Bounds on input, well above real use. docs/limits.md states them.</summary>
internal static class Limits
{
    public const int SpecBytes = 1 << 20;
    public const int ManifestBytes = 16 << 20;
    public const int TranscriptBytes = 256 << 20;
    public const int LineBytes = 4 << 20;
    public const int Nesting = 64;

    /// <summary>Values in one YAML document, counting an alias as all that it stands for.</summary>
    public const int YamlValues = 200_000;
    public const int SpecSteps = 1000;
    public const long WaitMs = 30L * 24 * 3_600_000;
}
