using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ServiceLaunch.Conformance;

/// <summary>
/// A program that is started without a shell, and that ends with all that it started, even if this process is told to
/// end.
/// </summary>
internal sealed class ChildProcess : IDisposable
{
    private const int SigKill = 9;

    // .NET can only kill a tree, which misses a process whose parent has died. setsid gives the program a group that
    // can be killed as one.
    private static readonly string? Setsid = OperatingSystem.IsLinux()
        ? Array.Find(["/usr/bin/setsid", "/bin/setsid"], File.Exists)
        : null;

    private readonly List<PosixSignalRegistration> signals;
    private int isKilled;

    public ChildProcess(IReadOnlyList<string> command)
    {
        string[] words = Setsid is null
            ? [WithExtension(command[0]), .. command.Skip(1)]
            : [Setsid, Locate(command[0]), .. command.Skip(1)];
        try
        {
            Process = Process.Start(
                new ProcessStartInfo(words[0], words[1..])
                {
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
        }
        catch (Exception e) when (e is Win32Exception or InvalidOperationException)
        {
            throw WillNotStart(
                command[0],
                e is Win32Exception system ? new Win32Exception(system.NativeErrorCode).Message : e.Message
            );
        }

        signals =
        [
            .. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT }.Select(
                signal => PosixSignalRegistration.Create(signal, _ => Kill())
            ),
        ];
    }

    public Process Process { get; }

    public void Kill()
    {
        if (Interlocked.Exchange(ref isKilled, 1) == 1)
            return;
        try
        {
            Process.Kill(entireProcessTree: true);
        }
        catch (Exception e) when (e is Win32Exception or AggregateException or InvalidOperationException)
        {
            // A part of the tree has ended by itself, or is not ours to end.
        }

        if (Setsid is not null)
            _ = SendSignal(-Process.Id, SigKill);
        Process.WaitForExit(TimeSpan.FromSeconds(5));
    }

    public void Dispose()
    {
        Kill();
        signals.ForEach(signal => signal.Dispose());
        Process.Dispose();
    }

    /// <summary>
    /// Windows itself only tries .exe, but npx and gradlew are .cmd and .bat files, which a shell finds by PATHEXT.
    /// </summary>
    public static string WithExtension(string program, string? folders, string? extensions)
    {
        var places = Path.GetFileName(program) == program ? $"{folders}".Split(Path.PathSeparator) : [];
        var files = places
            .Prepend("")
            .SelectMany(folder =>
                $"{extensions}"
                    .Split(';', StringSplitOptions.RemoveEmptyEntries)
                    .Select(extension => Path.Combine(folder, program + extension))
            );
        return files.FirstOrDefault(File.Exists) is { } found ? Path.GetFullPath(found) : program;
    }

    private static string WithExtension(string program) =>
        WithExtension(
            program,
            Environment.GetEnvironmentVariable("PATH"),
            Environment.GetEnvironmentVariable("PATHEXT")
        );

    private static DriverException WillNotStart(string program, string why) => new($"will not start: {program}: {why}");

    /// <summary>
    /// Finds the program as a shell would, so that a failure is told in our words and not in setsid's.
    /// </summary>
    private static string Locate(string program)
    {
        var folders = program.Contains('/', StringComparison.Ordinal)
            ? [""]
            : $"{Environment.GetEnvironmentVariable("PATH")}".Split(':');
        var files = folders.Append("").Select(folder => Path.Combine(folder, program)).Where(File.Exists).ToList();
        if (
            files.Find(file =>
                OperatingSystem.IsWindows() || (File.GetUnixFileMode(file) & (UnixFileMode)0b001_001_001) != 0
            ) is
            { } found
        )
            return Path.GetFullPath(found);
        throw WillNotStart(
            program,
            files.Count > 0 ? "it is not executable; name its interpreter first"
                : program.Contains(' ', StringComparison.Ordinal)
                    ? "no such program; there is no shell, so give each word as an argument of its own"
                : "no such program"
        );
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int pid, int signal);
}
