using System.Text;
using ServiceLaunch.Input;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Conformance;

/// <summary>
/// A driver that is a program. Nothing that it does or fails to do can block the tool or fill its memory.
/// </summary>
internal sealed class ProcessLink : IDriverLink
{
    private const int KeptErrorBytes = 2000;
    private const int ShownErrorLines = 10;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly ChildProcess child;
    private readonly Stream input;
    private readonly TimeSpan timeout;
    private readonly LineSlot lines = new();
    private readonly List<byte> errorTail = [];
    private readonly Thread errorReader;
    private InputException? unreadable;
    private byte[]? lastLine;
    private bool hasAnswered;
    private bool isAbandoned;

    public ProcessLink(IReadOnlyList<string> command, TimeSpan timeout)
    {
        (child, this.timeout) = (new(command), timeout);
        input = child.Process.StandardInput.BaseStream;
        var (output, errors) = (child.Process.StandardOutput.BaseStream, child.Process.StandardError.BaseStream);
        Drain(output, ReadLines);
        errorReader = Drain(errors, ReadErrors);
    }

    public Node Ask(string request)
    {
        if (hasAnswered && (lastLine = lines.Take(TimeSpan.Zero)) is not null)
            throw new DriverException("printed a line that nobody asked for; a log belongs on standard error")
            {
                IsOutOfStep = true,
            };

        // The first reply also waits for a runtime to start.
        var patience = hasAnswered ? timeout : 2 * timeout;
        lastLine = null;
        if (!Send(request, patience) || (lastLine = lines.Take(patience)) is null)
            throw Silence(patience);
        hasAnswered = true;
        return JsonText.Parse(lastLine, new("reply"));
    }

    public IEnumerable<string> Abandon()
    {
        isAbandoned = true;
        child.Kill();
        errorReader.Join(Grace);
        string[] tail;
        lock (errorTail)
            tail = Encoding.UTF8.GetString([.. errorTail]).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        if (lastLine is not null)
            yield return $"it printed: {Excerpt.Of(Encoding.UTF8.GetString(lastLine, 0, Math.Min(lastLine.Length, 4 * Excerpt.Length)))}";
        yield return tail.Length == 0 ? "its standard error is empty" : "the end of its standard error:";
        foreach (var line in tail.TakeLast(ShownErrorLines))
            yield return $"  {line.Replace("\t", "  ", StringComparison.Ordinal)}";
    }

    public void Dispose()
    {
        try
        {
            // The end of its input tells a sound driver to finish.
            input.Dispose();
            if (!isAbandoned)
                child.Process.WaitForExit(Grace);
        }
        catch (IOException)
        {
            // It has closed its end already.
        }

        child.Dispose();
        lines.Close();
    }

    private static Thread Drain(Stream stream, Action<Stream> read)
    {
        var thread = new Thread(() =>
        {
            try
            {
                using (stream)
                    read(stream);
            }
            catch (Exception e) when (e is IOException or InvalidOperationException)
            {
                // The link was closed under the reader.
            }
        });
        thread.IsBackground = true;
        thread.Start();
        return thread;
    }

    private bool Send(string request, TimeSpan patience)
    {
        try
        {
            return input.WriteAsync(Encoding.UTF8.GetBytes(request + "\n")).AsTask().Wait(patience);
        }
        catch (AggregateException e) when (e.InnerException is IOException)
        {
            // It has stopped reading. What it printed, or how it ended, says more than a broken pipe does.
            return true;
        }
    }

    private DriverException Silence(TimeSpan patience)
    {
        if (unreadable is not null)
            return new($"sent a reply that cannot be read: {unreadable.Cause}");
        if (child.Process.WaitForExit(lines.IsClosed ? Grace : TimeSpan.Zero))
            return new($"ended with exit code {child.Process.ExitCode}");
        return lines.IsClosed
            ? new("closed its standard output")
            : new(
                $"gave no reply within {Phrases.Duration((long)patience.TotalMilliseconds)} (it must end each reply with a newline, and flush)"
            )
            {
                IsHang = true,
            };
    }

    private void ReadLines(Stream output)
    {
        try
        {
            var reader = new LineReader(output, "reply");
            while (reader.TryRead(out var line) && lines.Put(line.ToArray())) { }
        }
        catch (InputException e)
        {
            unreadable = e;
        }
        finally
        {
            lines.Close();
        }
    }

    private void ReadErrors(Stream errors)
    {
        var chunk = new byte[1 << 16];
        for (int count; (count = errors.Read(chunk)) > 0; )
        {
            lock (errorTail)
            {
                errorTail.AddRange(chunk.AsSpan(0, count));
                errorTail.RemoveRange(0, Math.Max(0, errorTail.Count - KeptErrorBytes));
            }
        }
    }
}
