using ServiceLaunch.Specs;
using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>A pattern means what an Android developer means by it.</summary>
public class PatternTests
{
    [Theory]
    [InlineData("IllegalStateException", "MissingForegroundServiceTypeException", true)]
    [InlineData("java.lang.IllegalStateException", "ForegroundServiceStartNotAllowedException", true)]
    [InlineData("RuntimeException", "SecurityException", true)]
    [InlineData("Exception", "SecurityException", true)]
    [InlineData("SecurityException|IllegalArgumentException", "IllegalArgumentException", true)]
    [InlineData("SecurityException", "RuntimeException", false)]
    [InlineData("BackgroundServiceStartNotAllowedException", "IllegalStateException", false)]
    [InlineData("ForegroundServiceStartNotAllowedException", "BackgroundServiceStartNotAllowedException", false)]
    public void An_exception_matches_its_subclasses(string written, string thrown, bool matches) =>
        Assert.Equal(matches, Matches($"threw exception={written}", new(EventKind.Threw) { Exception = thrown }));

    [Fact]
    public void An_exception_matches_as_the_wrapper_or_the_cause()
    {
        Assert.True(
            Matches("crash exception=RuntimeException", new(EventKind.Crash) { Exception = "ClassNotFoundException" })
        );
        var wrapped = new Event(EventKind.Threw)
        {
            Exception = "RuntimeException",
            Message = "android.os.TransactionTooLargeException: data parcel size 2000000 bytes",
        };
        Assert.True(Matches("threw exception=TransactionTooLargeException", wrapped));
        Assert.False(Matches("threw exception=SecurityException", wrapped));
    }

    [Theory]
    [InlineData("START_FLAG_REDELIVERY", 1, 3)]
    [InlineData("START_FLAG_RETRY", 2, 3)]
    [InlineData("StartCommandFlags.Retry", 2, 3)]
    [InlineData("START_FLAG_RETRY+START_FLAG_RETRY", 2, 3)]
    [InlineData("START_FLAG_RETRY+START_FLAG_REDELIVERY", 3)]
    [InlineData("START_FLAG_RETRY|START_FLAG_REDELIVERY", 1, 2, 3)]
    [InlineData("START_FLAG_RETRY flags=START_FLAG_REDELIVERY", 3)]
    [InlineData("0", 0)]
    [InlineData("1", 1)]
    public void A_named_flag_is_a_bit_and_a_number_the_whole_value(string written, params int[] matching) =>
        Assert.Equal(
            matching,
            Enumerable
                .Range(0, 4)
                .Where(flags =>
                    Matches($"onStartCommand flags={written}", new(EventKind.OnStartCommand) { Flags = flags })
                )
        );

    [Theory]
    [InlineData("cmp=com.a/.S }", true)]
    [InlineData("cmp=com.a/com.a.S }", true)]
    [InlineData("com.a.S", true)]
    [InlineData("java.lang.IllegalStateException: Not allowed to start service Intent { cmp=com.a/.S", true)]
    [InlineData("not allowed", true)]
    [InlineData("cmp=com.a/.T", false)]
    [InlineData("SecurityException: Not allowed", false)]
    public void A_message_may_be_pasted_from_the_log(string part, bool matches) =>
        Assert.All(["com.a/.S", "com.a/com.a.S"], component =>
            Assert.Equal(
                matches,
                Matches(
                    $"threw message=\"{part}\"",
                    new(EventKind.Threw)
                    {
                        Exception = "IllegalStateException",
                        Message = $"Not allowed to start service Intent {{ cmp={component} }}",
                    }
                )
            )
        );

    [Theory]
    [InlineData("onStartCommand startId=1 startId=2", "two values of 'startId'")]
    [InlineData("onStartCommand flags=0 flags=START_FLAG_RETRY", "two values of 'flags'")]
    [InlineData("startService.threw call=stopService", "two values of 'call'")]
    [InlineData("crash exception=SecurityException exception=IllegalStateException", "two values of 'exception'")]
    [InlineData("onStartCommand intent=null extra=a", "a null intent has no extra")]
    [InlineData("onBind intent=null", "onBind never gets a null intent")]
    [InlineData("startService.returned value=false", "startService returns a service or null")]
    [InlineData("bindService.returned value=null", "bindService returns true or false")]
    [InlineData("unbindService.returned value=true", "unbindService returns nothing")]
    [InlineData("threw exception=ForegroundServiceDidNotStartInTimeException", "write crash exception=")]
    [InlineData("threw exception=ClassNotFoundException", "write crash exception=")]
    [InlineData("Sync.onDestroy process=com.example", "Sync runs in com.example:remote")]
    [InlineData("crash message=“Unable”", "curly quote")]
    public void A_pattern_that_no_event_can_match_is_refused(string pattern, string reason) =>
        Assert.Contains(reason, Refusal(WithSteps($"never: '{pattern}'")));

    [Theory]
    [InlineData("Sync.onCreate service=Sync process=:remote")]
    [InlineData("onStartCommand startId=1|2 startId=2|3")]
    [InlineData("onStartCommand intent=null extra=null")]
    [InlineData("crash message=Unable message=Sync")]
    [InlineData("returned call=startService|stopService value=true")]
    [InlineData("threw exception=RuntimeException")]
    public void One_that_some_event_can_match_is_read(string pattern) => Assert.Equal(pattern, $"{PatternOf(pattern)}");

    private static bool Matches(string pattern, Event happened) => PatternOf(pattern).Matches(happened);

    private static Pattern PatternOf(string text) =>
        Assert.IsType<CheckStage>(Read(WithSteps($"never: '{text}'")).Levels[0].Stages[0]).Never[0];
}
