using ServiceLaunch.Cli;

namespace ServiceLaunch.Tests.Cli;

public sealed class ProgressLineTests : IDisposable
{
    private readonly StringWriter error = new();
    private readonly SetClock clock = new();

    private Terminal Log => new(Stream.Null, Stream.Null, error);

    [Fact]
    public void A_short_search_shows_nothing()
    {
        using (var progress = new ProgressLine(Log with { Width = 20 }, clock))
            progress.Show("depth 1");
        Assert.Equal("", error.ToString());
    }

    [Fact]
    public void A_screen_gets_one_line_that_fits_and_is_wiped()
    {
        using (var progress = new ProgressLine(Log with { Width = 13 }, clock))
        {
            clock.Seconds = 2;
            progress.Show("depth 7, 100,000 states");
        }

        Assert.Equal("\r2 s: depth 7\r            \r", error.ToString());
    }

    [Fact]
    public void A_log_gets_a_line_every_half_minute()
    {
        using (var progress = new ProgressLine(Log, clock))
        {
            for (clock.Seconds = 0; clock.Seconds < 70; clock.Seconds += 10)
                progress.Show("depth 9");
        }

        Assert.Equal("30 s: depth 9\n60 s: depth 9\n", error.ToString());
    }

    public void Dispose() => error.Dispose();

    private sealed class SetClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
