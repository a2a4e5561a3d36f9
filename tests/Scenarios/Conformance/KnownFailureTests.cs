using System.Text;
using static ServiceLaunch.Tests.Conformance.FieldFault;

namespace ServiceLaunch.Tests.Conformance;

public sealed class KnownFailureTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Fact]
    public void A_list_of_causes_holds_for_another_seed_and_fails_on_a_new_cause_or_a_mended_one()
    {
        var list = Run("", seed: 1, StartIdsAreGlobal).FailureList;
        File.WriteAllText(path, list.ReplaceLineEndings("\r\n"), Encoding.Unicode);

        var (same, worse, mended) = (
            Run("", 2, StartIdsAreGlobal),
            Run("", 1, StartIdsAreGlobal, NoRebind),
            Run("", 2)
        );

        Assert.Matches(@"\A# Known failures, version 2: .*\nstart-ids 28 short-runs/.*\n\z", list);
        Assert.True(same.Conforms, same.ToString());
        Assert.Equal("no-rebind", Assert.Single(worse.Causes).Id);
        Assert.Equal(1, mended.Failed);
        Assert.Contains(
            $"{path}:2:1: this is listed as a known failure, but it passes",
            mended.ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_cause_that_only_a_random_scenario_showed_is_not_missed_under_another_seed()
    {
        File.WriteAllText(path, "no-rebind 28 random/1-0001\nstart-ids  # by hand\n");

        Assert.Equal((0, 1), (Run("random/", seed: 2).Failed, Run("random/", seed: 1).Failed));
    }

    [Fact]
    public void A_list_of_scenarios_excuses_them_and_the_short_runs_but_nothing_else()
    {
        File.WriteAllText(path, "28 starting/no such spec\n");

        Assert.True(Run("short-runs/start", 1, CreatesInsideTheCall).Conforms);
        Assert.False(Run("starting/", 1, CreatesInsideTheCall).Conforms);
    }

    [Theory]
    [InlineData("# Known failures, version 3: new\n", ":1:1: this list is of a later version")]
    [InlineData("\nstart-id\n", ":2:1: unknown cause 'start-id'; did you mean 'start-ids'?")]
    [InlineData("start-ids no-rebind\n", ":1:1: expected an API level and a scenario")]
    public void A_bad_list_is_refused_with_its_place(string text, string message)
    {
        File.WriteAllText(path, text);

        Assert.Contains(
            path + message,
            Assert.Throws<InvalidDataException>(() => Run("", 1)).Message,
            StringComparison.Ordinal
        );
    }

    private ConformanceResult Run(string filter, int seed, params FieldFault[] faults) =>
        ConformanceSuite.Run(
            () => new FaultyHost(faults),
            new()
            {
                Filter = filter,
                Seed = seed,
                RandomScenarios = 20,
                KnownFailures = path,
            }
        );
}
