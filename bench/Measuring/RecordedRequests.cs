using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace ServiceLaunch.Bench;

/// <summary>The requests of some recordings, one on each line, as input for <c>serve</c>.</summary>
internal sealed class RecordedRequests
{
    private readonly byte[] lines;

    /// <param name="checkout">The source tree that has the recordings.</param>
    /// <param name="prefix">How the names of the files begin.</param>
    /// <param name="oneIn">The share of the files to take.</param>
    public RecordedRequests(string checkout, string prefix, int oneIn)
    {
        using var requests = new MemoryStream();
        var files = Directory
            .GetFiles(Path.Combine(checkout, "tests/Scenarios/Data/recordings"), $"{prefix}*.jsonl.gz")
            .Order(StringComparer.Ordinal);
        foreach (var line in files.Where((_, index) => index % oneIn == 0).SelectMany(LinesOf))
        {
            using var recording = JsonDocument.Parse(line);
            foreach (var step in recording.RootElement.GetProperty("steps").EnumerateArray())
            {
                requests.Write(JsonMarshal.GetRawUtf8Value(step.GetProperty("request")));
                requests.WriteByte((byte)'\n');
            }
        }

        lines = requests.ToArray();
    }

    public long Count => lines.AsSpan().Count((byte)'\n');

    public static IEnumerable<string> LinesOf(string zipped)
    {
        using var text = new StreamReader(new GZipStream(File.OpenRead(zipped), CompressionMode.Decompress));
        while (text.ReadLine() is { } line)
            yield return line;
    }

    /// <summary>Makes a server get the requests without a wait for replies, and answer with how many it gave.</summary>
    public Child SentTo(Child server, int copies = 1) =>
        server with
        {
            Feed = input =>
            {
                for (var copy = 0; copy < copies; copy++)
                    input.Write(lines);
            },
            Read = output => $"{CountLines(output.BaseStream)}",
        };

    private static long CountLines(Stream stream)
    {
        var (buffer, count) = (new byte[1 << 16], 0L);
        for (int read; (read = stream.Read(buffer)) > 0; )
            count += buffer.AsSpan(0, read).Count((byte)'\n');
        return count;
    }
}
