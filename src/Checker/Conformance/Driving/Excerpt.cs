namespace ServiceLaunch.Conformance;

internal static class Excerpt
{
    public const int Length = 300;

    public static string Of(string line) => line.Length > Length ? line[..Length] + "…" : line;
}
