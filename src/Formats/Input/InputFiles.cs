using System.Collections.Concurrent;

namespace ServiceLaunch.Input;

/// <summary>The files that one run of a command has opened, so that none of them is written over.</summary>
internal static class InputFiles
{
    // It follows a run onto the threads that read in parallel, and keeps apart two runs in one process.
    private static readonly AsyncLocal<ConcurrentDictionary<string, bool>?> OfThisRun = new();

    public static IEnumerable<string> Paths => OfThisRun.Value?.Keys ?? [];

    public static void BeginRun() => OfThisRun.Value = new();

    public static void Add(string path) => OfThisRun.Value?.TryAdd(Path.GetFullPath(path), true);
}
