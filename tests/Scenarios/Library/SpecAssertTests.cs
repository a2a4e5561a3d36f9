namespace ServiceLaunch.Tests.Library;

public class SpecAssertTests
{
    private static string Spec(string expected) =>
        $"""
            api: [23, 34]
            services: [Sync]
            steps:
              - startService: Sync
              - expect: [{expected}]
            """;

    [Fact]
    public void A_spec_that_does_not_hold_throws_with_its_run()
    {
        SpecAssert.TextHolds(Spec("Sync.onCreate"));
        var message = Assert.Throws<CheckFailedException>(() => SpecAssert.TextHolds(Spec("Sync.onDestroy"))).Message;
        Assert.Contains("spec:5:", message);
        Assert.Contains("Sync.onStartCommand", message);
    }

    [Fact]
    public void A_bound_or_a_missing_level_is_inconclusive()
    {
        Assert.Contains(
            "maxStates",
            Assert
                .Throws<InconclusiveException>(() => SpecAssert.TextHolds(Spec("Sync.onCreate"), maxStates: 1))
                .Message
        );
        Assert.Throws<InconclusiveException>(() => SpecAssert.TextHolds(Spec("Sync.onCreate"), api: 28));
    }

    [Fact]
    public void A_file_is_checked_and_a_bad_one_is_named()
    {
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.yaml");
        Assert.Contains(path, Assert.Throws<InvalidDataException>(() => SpecAssert.Holds(path)).Message);
        try
        {
            File.WriteAllText(path, Spec("Sync.onDestroy"));
            Assert.Throws<CheckFailedException>(() => SpecAssert.Holds(path));
        }
        finally
        {
            File.Delete(path);
        }

        Assert.Contains(
            "onCreate",
            Assert.Throws<InvalidDataException>(() => SpecAssert.TextHolds(Spec("Sync.onCrete"))).Message
        );
    }
}
