using System.Text;

namespace ServiceLaunch.Input;

/// <summary>
/// Splits a stream into UTF-8 lines of bounded length, whatever its encoding and line ends. Blank lines and comment
/// lines are passed over.
/// </summary>
internal sealed class LineReader(Stream stream, string name, long maxBytes = long.MaxValue)
{
    private Stream source = stream;
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool isSniffed;
    private bool isSkippingLongLine;

    /// <summary>The place of the line that was read last.</summary>
    public Location Place { get; private set; } = new(name);

    public long BytesRead { get; private set; }

    /// <summary>Called when the next line is not there yet, so that a server can flush its replies first.</summary>
    public Action? BeforeWaiting { get; init; }

    /// <summary>
    /// The line is good until the next call. After a line that is too long, which throws, reading can go on.
    /// </summary>
    public bool TryRead(out ReadOnlyMemory<byte> line)
    {
        if (!isSniffed)
            Sniff();
        for (var searched = 0; ; )
        {
            var newline = buffer.AsSpan(start + searched, end - start - searched).IndexOf((byte)'\n');
            var length = newline < 0 ? end - start : searched + newline;
            if (newline < 0 && length > Limits.LineBytes)
                SkipLongLine();
            searched = newline < 0 ? end - start : 0;
            if (newline < 0 && Fill())
                continue;
            line = buffer.AsMemory(start, Math.Min(length, end - start)).Trim(" \t\r"u8);
            if (start == end)
                return false;
            (start, searched) = (Math.Min(end, start + length + 1), 0);
            if (isSkippingLongLine)
            {
                isSkippingLongLine = false;
                continue;
            }

            Place = Place with { Line = Place.Line + 1 };
            if (line.Span.StartsWith(Encoding.UTF8.Preamble))
                line = line[3..];
            if (line.Span is not ([] or [(byte)'#', ..] or [(byte)'/', (byte)'/', ..]))
                return true;
        }
    }

    private void SkipLongLine()
    {
        start = end;
        if (isSkippingLongLine)
            return;
        isSkippingLongLine = true;
        Place = Place with { Line = Place.Line + 1 };
        throw new InputException(Place, $"the line is longer than the limit of {Limits.LineBytes >> 20} MB");
    }

    private void Sniff()
    {
        isSniffed = true;
        while (end < 4 && !buffer.AsSpan(0, end).Contains((byte)'\n') && Fill()) { }

        var (detected, markLength) = TextFile.Detect(buffer.AsSpan(0, end));
        if (detected is UTF8Encoding)
            return;
        var rest = new PrefixedStream(buffer.AsSpan(markLength..end).ToArray(), source);
        (source, end) = (
            Encoding.CreateTranscodingStream(rest, Encoding.GetEncoding(detected.CodePage), Encoding.UTF8),
            0
        );
    }

    private bool Fill()
    {
        if (start > 0)
            buffer.AsSpan(start, end - start).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end == buffer.Length)
            Array.Resize(ref buffer, Math.Min(end * 2, Limits.LineBytes + 1));
        BeforeWaiting?.Invoke();
        var count = source.Read(buffer, end, buffer.Length - end);
        end += count;
        return (BytesRead += count) > maxBytes ? throw TextFile.TooLarge(name, (int)maxBytes) : count > 0;
    }
}
