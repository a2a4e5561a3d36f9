namespace ServiceLaunch.Input;

/// <summary>Bounds on input, well above real use. docs/reference/limits.md states them.</summary>
internal static class Limits
{
    public const int SpecBytes = 1 << 20;
    public const int ManifestBytes = 16 << 20;
    public const int TranscriptBytes = 256 << 20;
    public const int LineBytes = 4 << 20;
    public const int Nesting = 64;

    /// <summary>
    /// Values in one YAML file. An alias counts as all that it stands for, and a text as one more for each
    /// <see cref="CharactersPerValue"/>.
    /// </summary>
    public const int YamlValues = 50_000;
    public const int CharactersPerValue = 10;
    public const int YamlTextLength = 10_000;
    public const int SpecsInFile = 500;
    public const int SpecServices = 1000;

    /// <summary>Counting those in the branches of a parallel step.</summary>
    public const int SpecSteps = 1000;

    /// <summary>
    /// Faults in a spec, and branches in a parallel step. Each multiplies the moves from every state.
    /// </summary>
    public const int Alternatives = 32;
    public const long WaitMs = 30L * 24 * 3_600_000;
}
