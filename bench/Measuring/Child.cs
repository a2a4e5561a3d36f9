using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace ServiceLaunch.Bench;

/// <summary>
/// A process to measure. Only one may run at a time, because CPU time is read from the total for all children.
/// </summary>
internal sealed record Child(string Program, params string[] Arguments)
{
    /// <summary>How often a short job is run, so that there is a median.</summary>
    public const int Few = 3;

    private const int AllChildren = -1;

    public string Directory { get; init; } = "";

    public long? HeapLimit { get; init; }

    /// <summary>Any other fails the run.</summary>
    public int ExitCode { get; init; }

    /// <summary>Lets exit code 1 pass too, for a job whose verdict does not matter.</summary>
    public bool MayFail { get; init; }

    public Action<Stream>? Feed { get; init; }

    /// <summary>Reads the standard output and returns as much of it as is wanted.</summary>
    public Func<StreamReader, string> Read { get; init; } = output => output.ReadToEnd();

    public static bool IsInstalled(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, program)));

    /// <summary>Keeps all its threads, the JIT's too, on the first core that this process may use.</summary>
    public Child OnOneCore()
    {
        var core = OperatingSystem.IsLinux()
            ? long.TrailingZeroCount(Process.GetCurrentProcess().ProcessorAffinity)
            : 0;
        return this with { Program = "taskset", Arguments = ["-c", $"{core}", Program, .. Arguments] };
    }

    public (TAnswer Answer, Cost Cost) Ask<TAnswer>(int times = 1)
    {
        var (output, cost) = Run(times);
        return (JsonSerializer.Deserialize<TAnswer>(output, JsonSerializerOptions.Web)!, cost);
    }

    /// <summary>The run whose CPU time is the median.</summary>
    public (string Output, Cost Cost) Run(int times = 1) => RunByTurns(times, this)[0];

    /// <summary>
    /// The same for several programs. They take turns, so that a slow spell of the machine falls on them all.
    /// </summary>
    public static (string Output, Cost Cost)[] RunByTurns(int times, params Child[] children)
    {
        var rounds = Enumerable
            .Range(0, times)
            .Select(_ => Array.ConvertAll(children, each => each.RunOnce()))
            .ToList();
        return
        [
            .. children.Select(
                (_, index) => rounds.Select(round => round[index]).OrderBy(run => run.Cost.Cpu).ElementAt(times / 2)
            ),
        ];
    }

    private (string Output, Cost Cost) RunOnce()
    {
        var start = new ProcessStartInfo(Program, Arguments)
        {
            WorkingDirectory = Directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (HeapLimit is { } limit)
            start.Environment["DOTNET_GCHeapHardLimit"] = $"{limit:x}";
        var (cpuBefore, clock, peak) = (CpuOfChildren(), Stopwatch.StartNew(), 0L);
        using var process = Process.Start(start)!;
        var (output, errors) = (
            OnOwnThread(() => Read(process.StandardOutput)),
            OnOwnThread(process.StandardError.ReadToEnd)
        );
        var fed = OnOwnThread(() =>
        {
            using var input = process.StandardInput.BaseStream;
            Feed?.Invoke(input);
            return "";
        });
        do peak = Math.Max(peak, PeakOf(process));
        while (!process.WaitForExit(clock.ElapsedMilliseconds < 1000 ? 5 : 25));
        var cost = new Cost(clock.Elapsed.TotalSeconds, CpuOfChildren() - cpuBefore, peak);
        if (process.ExitCode != ExitCode && !(MayFail && process.ExitCode == 1))
        {
            var said = errors.Result + output.Result;
            throw new BenchException(
                $"{Program} {string.Join(' ', Arguments.Take(8))} ended with {process.ExitCode}:\n{said[..Math.Min(said.Length, 2000)]}"
            );
        }

        fed.Wait();
        return (output.Result, cost);
    }

    private static Task<string> OnOwnThread(Func<string> work) =>
        Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            // It has just ended.
            return 0;
        }
    }

    /// <summary>
    /// User and system time of all children that have ended. .NET cannot tell it once a process is gone.
    /// </summary>
    private static double CpuOfChildren()
    {
        var usage = new long[18];
        if (GetResourceUsage(AllChildren, usage) != 0)
            throw new BenchException("getrusage failed");
        return usage[0] + usage[2] + (((int)usage[1] + (int)usage[3]) / 1e6);
    }

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int GetResourceUsage(int who, [Out] long[] usage);
}
