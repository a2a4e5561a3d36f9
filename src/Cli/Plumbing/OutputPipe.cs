using System.Runtime.InteropServices;

namespace ServiceLaunch.Cli;

/// <summary>Asks whether anyone still reads standard output. .NET's console stream hides a broken pipe.</summary>
internal static class OutputPipe
{
    private const int StandardOutput = 1;
    private const short PollError = 0x8;
    private const short PollHangUp = 0x10;

    /// <summary>False where that cannot be told, as on Windows.</summary>
    public static bool IsBroken()
    {
        if (!OperatingSystem.IsLinux() && !OperatingSystem.IsMacOS())
            return false;
        var request = new PollRequest { Descriptor = StandardOutput };
        return Poll(ref request, 1, timeoutMs: 0) > 0 && (request.Happened & (PollError | PollHangUp)) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int timeoutMs);

    /// <summary>struct pollfd. Errors and hang-ups are told without being asked for.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Happened;
    }
}
