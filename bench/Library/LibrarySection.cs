namespace ServiceLaunch.Bench.Library;

/// <summary>The cost of one run of a search on ServiceLaunch.Android, with threads and without.</summary>
internal static class LibrarySection
{
    private const int TimedRuns = 20_000;

    public static void Run(Table table, Sizes sizes)
    {
        table.Heading("ServiceLaunch.Android, in CPU time for each run");
        using var scratch = new Scratch();
        var runs = TimedRuns / sizes.OneIn;
        Programs.Publish(Checkout.PathOf("bench/Hosted"), scratch.Folder);
        var threads = Measure(scratch.Folder, "threads", runs / 4);
        table.Row(
            $"with threads, in a search of {Table.Count(threads.Runs)} runs",
            Show(threads.CpuOfRun),
            target: table.Target("at most 2 ms", threads.CpuOfRun <= 0.002)
        );
        if (!Release.IsAtHand)
        {
            table.Row($"without threads: skipped, because commit {Release.Commit} is not in this clone");
            return;
        }

        var (ours, released) = (Measure(scratch.Folder, "plain", runs), MeasureReleased(runs));
        table.AtMost(2, "without threads, against release 0.1.0", ours.CpuOfRun, released.CpuOfRun, Show);
        table.Compare("… runs in that search", ours.Runs, released.Runs, Table.Count);
    }

    private static Answer MeasureReleased(int runs)
    {
        using var release = new Release();
        var project = Directory.CreateDirectory(release.PathOf("Hosted")).FullName;
        foreach (var file in Directory.GetFiles(Checkout.PathOf("bench/Hosted")))
            File.Copy(file, Path.Combine(project, Path.GetFileName(file)));
        Programs.Publish(project, release.PathOf("published"), $"-p:Released={release.PathOf(".")}");
        return Measure(release.PathOf("published"), "plain", runs);
    }

    private static Answer Measure(string folder, string service, int runs) =>
        new Child(Programs.Dotnet, Path.Combine(folder, "Hosted.dll"), service, $"{runs}")
            .Ask<Answer>(Child.Few)
            .Answer;

    private static string Show(double seconds) => $"{seconds * 1000:N3} ms";

    private sealed record Answer(int Runs, double CpuOfRun);
}
