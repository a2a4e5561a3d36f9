namespace ServiceLaunch.Conformance;

/// <summary>Cuts what a driver printed down to what a message can hold.</summary>
internal static class Excerpt
{
    public const int Length = 300;

    public static string Of(string line) => line.Length > Length ? line[..Length] + "…" : line;
}
