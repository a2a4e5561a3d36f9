namespace ServiceLaunch.Bench;

/// <summary>The page of the manual that holds the table of one full run, between two marks.</summary>
internal static class PerformancePage
{
    public const string Path = "docs/concepts/performance.md";

    private const string Begin = "<!-- begin: written by bench -->";
    private const string End = "<!-- end -->";

    public static void Update(string table)
    {
        var file = Checkout.PathOf(Path);
        if (File.ReadAllText(file).Split([Begin, End], StringSplitOptions.None) is not [var before, _, var after])
            throw new BenchException($"{Path} must have one '{Begin}', and after it one '{End}'");
        File.WriteAllText(file, $"{before}{Begin}\n\n{table}\n\n{End}{after}");
    }
}
