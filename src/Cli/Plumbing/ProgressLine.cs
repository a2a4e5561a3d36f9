using ServiceLaunch.Reports;

namespace ServiceLaunch.Cli;

/// <summary>
/// Shows on standard error how far a long search has got. A screen gets one line that is rewritten and in the end
/// wiped. A log gets a line now and then. A short search shows nothing. Any thread may use it.
/// </summary>
internal sealed class ProgressLine(Terminal terminal, TimeProvider? clock = null) : IDisposable
{
    private static readonly TimeSpan OnScreenEvery = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan InLogEvery = TimeSpan.FromSeconds(30);

    private readonly Lock gate = new();
    private readonly TimeProvider clock = clock ?? TimeProvider.System;
    private readonly long start = (clock ?? TimeProvider.System).GetTimestamp();
    private TimeSpan lastShown;
    private bool needsWiping;

    private bool IsScreen => terminal.Width != Page.Unbounded;

    public void Show(string progress)
    {
        lock (gate)
        {
            var elapsed = clock.GetElapsedTime(start);
            if (elapsed - lastShown < (IsScreen ? OnScreenEvery : InLogEvery))
                return;
            (lastShown, needsWiping) = (elapsed, IsScreen);
            var line = $"{elapsed.TotalSeconds:N0} s: {SafeText.Of(progress)}";
            terminal.Error.Write(IsScreen ? $"\r{Fitted(line)}" : $"{line}\n");
        }
    }

    public void Dispose()
    {
        if (needsWiping)
            terminal.Error.Write($"\r{Fitted("")}\r");
        needsWiping = false;
    }

    /// <summary>The last column stays free, because writing there makes some terminals wrap.</summary>
    private string Fitted(string line) => line.PadRight(terminal.Width)[..(terminal.Width - 1)];
}
