using System.Globalization;
using System.Text.Json.Nodes;

namespace ServiceLaunch.Bench.Explain;

/// <summary><c>explain</c> on a 200 MB log and on a 10 MB line, each with one crash in its middle.</summary>
internal static class ExplainSection
{
    private const int Megabyte = 1 << 20;
    private const string Service = "com.example.notes.UploadService";

    private const string Crash =
        "android.app.RemoteServiceException: Context.startForegroundService() did not then call "
        + $"Service.startForeground(): ServiceRecord{{7be01c4 u0 com.example.notes/{Service}}}";

    /// <summary>
    /// A third of these lines name a service or belong to a trace, which is more than a real log has.
    /// </summary>
    private static readonly string[] Chatter =
    [
        "D ConnectivityManager: requestNetwork for uid/pid:10211/{0} NetworkRequest [ TRACK_DEFAULT id={0} ]",
        "I ActivityManager: Start proc {0}:com.app{0}/u0a211 for service {{com.app{0}/com.app{0}.JobService}}",
        "V WindowManager: Relayout Window{{9c04e11 u0 com.app{0}/com.app{0}.Main}}: viewVisibility=0 req=1080x2400",
        "D BatteryStats: level={0} status=3 health=2 present=true voltage=4012 temperature=291",
        "I chatty  : uid=1000(system) Binder:1200_4 identical {0} lines",
        "W System.err: java.io.IOException: the stream {0} is closed",
        "W System.err: \tat com.app.net.Reader.read(Reader.java:{0})",
        "D SurfaceFlinger: Finished setting power mode 2 on display {0}",
        "I WifiHAL : event received NL80211_CMD_VENDOR, vendor_id = 0x1374, subcmd = {0}",
        "W ActivityManager: Scheduling restart of crashed service com.app{0}/.SyncService in 1000ms",
        "D PowerManager: acquire lock={0}, flags=0x1, tag=\"*alarm*\", ws=null, uid=1000",
        "I Finsky  : [{0}] Scheduling a job with id 12-1, constraints: none",
    ];

    public static void Run(Table table, Sizes sizes)
    {
        table.Heading("explain");
        using var scratch = new Scratch();
        var log = scratch.PathOf("log.txt");
        Write(log, 200 * Megabyte / sizes.OneIn, '\n');
        Measure(table, "log", log);
        Write(log, 10 * Megabyte / sizes.OneIn, ' ');
        Measure(table, "single line", log);
    }

    private static void Measure(Table table, string what, string path)
    {
        what = $"a {what} of {Table.Megabytes(new FileInfo(path).Length)}";
        var (output, cost) = Programs.Tool("explain", path, "--json").Run();
        var isRight =
            JsonNode.Parse(output)!["causes"]!.AsArray() is [{ } cause]
            && ((string?)cause["id"], (string?)cause["service"]) == ("foreground-not-called", Service);
        table.Row($"{what}: the answer", target: table.Check("its one cause and no other", isRight));
        table.Row($"{what}: CPU time", Table.Seconds(cost.Cpu), target: table.Target("under 10 s", cost.Cpu < 10));
        table.Row(
            $"{what}: peak memory",
            Table.Megabytes(cost.PeakBytes),
            target: table.Target("under 300 MB", cost.PeakBytes < 300 * Megabyte)
        );
    }

    private static void Write(string path, int bytes, char lineEnd)
    {
        using var file = new StreamWriter(path);
        var hasCrash = false;
        for (var (number, written) = (0, 0); written < bytes; number++)
        {
            var isCrash = !hasCrash && written > bytes / 2;
            var message = isCrash
                ? $"E AndroidRuntime: {Crash}"
                : string.Format(CultureInfo.InvariantCulture, Chatter[number % Chatter.Length], number);
            var time = new DateTime(2026, 3, 14, 0, 0, 0, DateTimeKind.Utc).AddMilliseconds(number * 7);
            var line = string.Create(
                CultureInfo.InvariantCulture,
                $"{time:MM-dd HH:mm:ss.fff}  1200  1260 {message}{lineEnd}"
            );
            file.Write(line);
            (written, hasCrash) = (written + line.Length, hasCrash || isCrash);
        }
    }
}
