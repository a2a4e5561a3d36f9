using System.Text;

namespace ServiceLaunch.Tests.Cli;

/// <summary>A stream that is closed or full ends a command quietly.</summary>
public class StreamTests
{
    [Fact]
    public void With_both_streams_closed_the_exit_code_still_tells()
    {
        var ran = Shell.Run(
            terminal =>
                terminal with
                {
                    Output = new ClosedStream(),
                    Error = new StreamWriter(new ClosedStream()) { AutoFlush = true },
                },
            "rules"
        );
        Assert.Equal(2, ran.Code);
    }

    [Fact]
    public void Serve_stops_once_nobody_reads_it()
    {
        using var requests = new MemoryStream(
            Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("{\"op\":\"hello\"}\n", 20_000)))
        );
        var ran = Shell.Run(
            terminal => terminal with { Input = requests, IsOutputBroken = () => terminal.Output.Length > 0 },
            "serve"
        );
        Assert.Equal(0, ran.Code);
        Assert.InRange(requests.Position, 1, requests.Length / 2);
    }

    private sealed class ClosedStream : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new UnauthorizedAccessException();
    }
}
