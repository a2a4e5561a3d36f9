namespace ServiceLaunch.Tests.Cli;

/// <summary>Input at the edge of what is allowed gets a plain answer, and no stack trace.</summary>
public sealed class OddInputTests : IDisposable
{
    private const string Manifest = """
        <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example">
          <application><service android:name=".S" /></application>
        </manifest>
        """;

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void A_level_that_is_null_is_named()
    {
        const string transcript =
            """{"id":"t","steps":[{"request":{"op":"reset","api":null,"apps":[]},"reply":{"events":[]}}]}""";
        var ran = Shell.Run("verify", shell.Write("t.jsonl", transcript));
        Assert.Equal(2, ran.Code);
        Assert.Contains("'api' has no value", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Random_runs_without_end_stop_at_an_interrupt()
    {
        var ran = Shell.Run(
            terminal => terminal with { CatchInterrupt = () => new(canceled: true) },
            ["explore", shell.Write("a.xml", Manifest), "--api", "34", "--random", "--runs", "2000000000"]
        );
        Assert.Equal(3, ran.Code);
        Assert.Contains("interrupted", ran.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_shard_with_no_run_is_inconclusive()
    {
        string[] line = ["explore", shell.Write("a.xml", Manifest), "--api", "34", "--random", "--runs", "3"];
        Assert.Equal((0, 3), (Shell.Run(line).Code, Shell.Run([.. line, "--shard", "4/4"]).Code));
    }
}
