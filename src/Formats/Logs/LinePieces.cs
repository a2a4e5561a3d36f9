namespace ServiceLaunch.Logs;

/// <summary>Splits a text into numbered lines, and a very long line into pieces that overlap.</summary>
internal sealed class LinePieces(TextReader reader)
{
    private readonly char[] buffer = new char[8 * LogLimits.PieceLength];
    private int start;
    private int end;
    private int number = 1;
    private bool followsReturn;

    /// <summary>Null at the end. Empty lines are passed over.</summary>
    public (int Number, string Text)? Next()
    {
        while (Fill())
        {
            var window = buffer.AsSpan(start, Math.Min(end - start, LogLimits.PieceLength));
            var length = window.IndexOfAny('\r', '\n');
            if (length == 0)
            {
                PassLineEnd();
                continue;
            }

            // Old Macs end a line with a lone CR, and adb on Windows with CR CR LF.
            number += followsReturn ? 1 : 0;
            followsReturn = false;
            var isCut = length < 0 && window.Length == LogLimits.PieceLength;
            var text = new string(length < 0 ? window : window[..length]);
            start += isCut ? NextPieceAt(window) : text.Length;
            return (number, text);
        }

        return null;
    }

    /// <summary>
    /// The next piece begins with a whole word if it can, so that no half of a name is taken for one.
    /// </summary>
    private static int NextPieceAt(ReadOnlySpan<char> piece)
    {
        var earliest = piece.Length - LogLimits.PieceOverlap;
        return earliest + Math.Max(0, piece[earliest..].IndexOf(' '));
    }

    private void PassLineEnd()
    {
        followsReturn = buffer[start++] == '\r';
        number += followsReturn ? 0 : 1;
    }

    /// <summary>Makes a whole piece available unless the text ends sooner. False at its end.</summary>
    private bool Fill()
    {
        if (end - start >= LogLimits.PieceLength)
            return true;
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        (start, end) = (0, end - start);
        end += reader.ReadBlock(buffer.AsSpan(end));
        return end > 0;
    }
}
