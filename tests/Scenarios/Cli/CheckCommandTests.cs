using ServiceLaunch.Serving;

namespace ServiceLaunch.Tests.Cli;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData(Samples.Passing, "", 0, "passed")]
    [InlineData(Samples.Failing, "", 1, "failed")]
    [InlineData(Samples.Racy, "", 0, "passed")]
    [InlineData(Samples.Racy, "--strict", 1, "failed")]
    [InlineData(Samples.Passing, "--max-states=2", 3, "inconclusive")]
    public void The_exit_code_and_the_json_give_the_verdict(string spec, string option, int code, string verdict)
    {
        var ran = Shell.Run([
            "check",
            shell.Write("a.yaml", spec),
            "--api",
            "34",
            "--json",
            .. option.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        var result = Assert.Single(ran.Json["results"]!.AsArray())!;
        Assert.Equal((code, verdict, 34, ""), (ran.Code, (string)result["verdict"]!, (int)result["api"]!, ran.Error));
        Assert.StartsWith($"name: {result["name"]}", spec, StringComparison.Ordinal);
        Assert.True((int)result["states"]! > 0);
    }

    [Fact]
    public void The_steps_of_a_finding_do_the_same_again_in_serve()
    {
        var finding = Shell.Run("check", shell.Write("a.yaml", Samples.Failing), "--api", "34", "--json").Json[
            "results"
        ]![0]!["findings"]![0]!;
        var server = new Server();
        var replies = finding["steps"]!.AsArray().Select(step => server.Answer(step!.ToJsonString())).ToList();
        Assert.DoesNotContain(replies, reply => reply.Contains("\"error\"", StringComparison.Ordinal));
        Assert.Matches("onStartCommand.*\"intent\":null", replies[^1]);
    }

    [Fact]
    public void A_bad_file_is_reported_beside_the_other_results()
    {
        var bad = shell.Write("bad.yaml", "services: { Sync: {} }\nsteps:\n  - startServise: Sync\n");
        var ran = Shell.Run("check", bad, shell.Write("good.yaml", Samples.Passing), "--json");
        Assert.Equal(2, ran.Code);
        Assert.Equal(Platform.Levels.Count, ran.Json["results"]!.AsArray().Count);
        Assert.StartsWith($"{bad}:3:5: ", (string)ran.Json["errors"]![0]!, StringComparison.Ordinal);
        Assert.Contains("did you mean 'startService'", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Levels_can_be_repeated_or_listed_and_do_not_swallow_the_path()
    {
        var ran = Shell.Run("check", "--api", "34,23", "--api", "28", shell.Write("a.yaml", Samples.Passing), "--json");
        Assert.Equal([23, 28, 34], ran.Json["results"]!.AsArray().Select(result => (int)result!["api"]!));
    }

    [Theory]
    [InlineData("--api", "23")]
    [InlineData("--filter", "no such name")]
    [InlineData("--shard", "2/2")]
    public void Checking_nothing_is_an_error(string option, string value)
    {
        var ran = Shell.Run("check", shell.Write("a.yaml", "api: [34]\n" + Samples.Passing), option, value);
        Assert.Equal(2, ran.Code);
        Assert.Contains("no spec to check", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Shards_share_out_the_work_with_nothing_lost_or_done_twice()
    {
        shell.Write("a.yaml", Samples.Passing);
        shell.Write("b.yaml", Samples.Racy);
        List<string> Checked(string shard) =>
            [
                .. Shell.Run("check", shell.PathOf(""), "--shard", shard, "--json").Json["results"]!
                    .AsArray()
                    .Select(result => $"{result!["name"]} {result["api"]}"),
            ];

        List<string>[] shards = [Checked("1/3"), Checked("2/3"), Checked("3/3")];
        Assert.All(shards, Assert.NotEmpty);
        Assert.Equal(Checked("1/1").Order(), shards.SelectMany(shard => shard).Order());
    }

    [Fact]
    public void With_no_path_it_checks_the_built_in_suite()
    {
        var ran = Shell.Run("check", "--filter", "defects/lost-start");
        Assert.Equal(0, ran.Code);
        Assert.Contains(
            "platform defect lost-start in specs/defects/lost-start.yaml",
            ran.Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_interrupted_check_still_reports_and_is_inconclusive()
    {
        var ran = Shell.Run(
            terminal => terminal with { CatchInterrupt = () => new(canceled: true) },
            "check",
            shell.Write("a.yaml", Samples.Passing),
            "--junit",
            shell.PathOf("j.xml")
        );
        Assert.Equal(3, ran.Code);
        Assert.Contains("INCONCLUSIVE interrupted", ran.Output, StringComparison.Ordinal);
        Assert.Contains("interrupted", File.ReadAllText(shell.PathOf("j.xml")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_report_that_cannot_be_written_is_an_error_that_loses_no_result()
    {
        var spec = shell.Write("a.yaml", Samples.Passing);
        var ran = Shell.Run(
            "check",
            spec,
            "--api",
            "34",
            "--html",
            Path.Combine(spec, "under-a-file.html"),
            "--junit",
            shell.PathOf("new/folder/j.xml")
        );
        Assert.Equal(2, ran.Code);
        Assert.Contains("under-a-file.html: cannot be written", ran.Error, StringComparison.Ordinal);
        Assert.Contains("1 passed", ran.Output, StringComparison.Ordinal);
        Assert.True(File.Exists(shell.PathOf("new/folder/j.xml")));
    }
}
