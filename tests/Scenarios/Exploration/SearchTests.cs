using System.Text.Json.Nodes;
using ServiceLaunch.Checking;
using ServiceLaunch.Exploration;
using ServiceLaunch.Inspection;
using ServiceLaunch.Projects;
using ServiceLaunch.Protocol;
using ServiceLaunch.Results;
using ServiceLaunch.Serving;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Exploration;

public sealed class SearchTests : IDisposable
{
    private const string OneRemoteService = "services: { Sync: { process: \":remote\" } }";

    private static readonly Lazy<Report> ToDepthFive = new(() =>
        Explore($"api: [23, 25, 28, 34]\n{OneRemoteService}", new() { Depth = 5 })
    );

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("lost-start", 3, new[] { 25, 28, 34 })]
    [InlineData("lost-bind", 3, new[] { 25, 28 })]
    [InlineData("unneeded-service", 2, new[] { 23 })]
    [InlineData("stuck-record", 5, new[] { 25, 28, 34 })]
    [InlineData("disconnect-after-unbind", 3, new[] { 23 })]
    public void Finds_a_defect_at_its_levels_by_the_shortest_run(string id, int outsideSteps, int[] levels)
    {
        var findings = ToDepthFive
            .Value.Results.SelectMany(result => result.Findings)
            .Where(finding => finding.Id == id)
            .ToList();
        Assert.Equal(levels, findings.Select(finding => finding.Api));
        Assert.All(findings, finding =>
            Assert.Equal(
                outsideSteps,
                finding.Run!.Steps.Count(step => !step.IsInternal && step.Op is not (Op.Advance or Op.Launch))
            )
        );
    }

    [Fact]
    public void A_plain_service_meets_only_defects_and_the_search_says_how_deep_it_went()
    {
        Assert.All(ToDepthFive.Value.Results, result =>
            Assert.Equal((Verdict.Passed, "complete to depth 5"), (result.Verdict, result.Note))
        );
        Assert.Equal(1, Explore(OneRemoteService, new() { Depth = 3, Strict = true }).ExitCode);
    }

    [Fact]
    public void Each_run_replays_through_serve()
    {
        foreach (var finding in ToDepthFive.Value.Results.SelectMany(result => result.Findings))
        {
            var server = new Server();
            var replies = finding
                .Run!.Steps.Select(RequestWriter.Step)
                .Prepend(RequestWriter.Reset(finding.Run.Setup))
                .Select(request => JsonNode.Parse(server.Answer(request.ToJsonString()))!)
                .ToList();
            Assert.All(replies, reply => Assert.Null(reply["error"]));
            if (finding.Id != "lost-start")
                continue;
            var service = replies[^1]["state"]!["services"]![0]!;
            Assert.Equal((true, null), ((bool)service["started"]!, service["pid"]));
        }
    }

    [Fact]
    public void Each_saved_spec_reproduces_its_defect()
    {
        var paths = Reproduction.Files(ToDepthFive.Value, Directory.CreateDirectory(folder).FullName);
        paths.ForEach(file => File.WriteAllText(file.Path, file.Text));
        var specs = SpecSet.Load([folder]);
        Assert.Empty(specs.Errors);
        Assert.Equal(paths.Count, specs.Specs.Count);
        Assert.All(specs.Specs, spec => Assert.NotEmpty(spec.Levels[0].Reports));
        Assert.All(SpecChecker.CheckAll(specs.Scenarios([]), new()), result =>
            Assert.Equal(Verdict.Passed, result.Verdict)
        );
    }

    [Fact]
    public void Saving_overwrites_no_other_file_and_a_failure_to_save_loses_no_finding()
    {
        using var shell = new Cli.Shell();
        string[] explore =
        [
            "explore",
            shell.Write("app.yaml", "services: { Sync: { process: ':remote' } }"),
            "--api",
            "28",
            "--depth",
            "3",
            "--save",
        ];
        var own = shell.Write("found/lost-start-api28.yaml", "mine");

        var (saved, refused) = (Cli.Shell.Run([.. explore, shell.PathOf("found")]), Cli.Shell.Run([.. explore, own]));

        Assert.Equal(
            (0, "mine", true),
            (saved.Code, File.ReadAllText(own), File.Exists(shell.PathOf("found/lost-start-api28-2.yaml")))
        );
        Assert.Equal(2, refused.Code);
        Assert.Contains("cannot be written", refused.Error, StringComparison.Ordinal);
        Assert.Contains("lost-start", refused.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "onStartCommand: [{ op: throw, ifNullIntent: true }]",
        "crash",
        "Sync.onStartCommand crashes with RuntimeException"
    )]
    [InlineData("onStartCommand: [{ block: 25s }]", "anr", "com.example:remote is declared not responding")]
    [InlineData("onStartCommand: [{ startService: Sync }]", "goes-quiet", "the device never goes quiet")]
    public void The_apps_own_fault_comes_first_and_its_saved_spec_fails(string script, string id, string summary)
    {
        var report = Explore(
            $"api: 28\nservices: {{ Sync: {{ process: \":remote\", script: {{ {script} }} }} }}",
            new() { Depth = 2 }
        );
        var finding = report.Results[0].Findings[0];
        Assert.Equal((1, id), (report.ExitCode, finding.Id));
        Assert.StartsWith(summary, finding.Summary, StringComparison.Ordinal);
        var saved = SpecReader.Read(Reproduction.SpecFor(finding), "saved.yaml")[0];
        var result = SpecChecker.Check(saved, saved.Levels[0], new());
        Assert.Equal((Verdict.Failed, id == "goes-quiet" ? id : "never"), (result.Verdict, result.Findings[0].Id));
    }

    [Fact]
    public void A_bound_or_an_interrupt_is_inconclusive_and_keeps_what_was_found()
    {
        using var interrupt = new CancellationTokenSource();
        ExploreOptions[] bounds =
        [
            new() { Depth = 9, MaxStates = 9000 },
            new() { Depth = 9, MaxBytes = 4 << 20 },
            new()
            {
                Depth = 9,
                Cancellation = interrupt.Token,
                OnProgress = text => Cancel(text.Contains("depth 5", StringComparison.Ordinal)),
            },
        ];
        foreach (var options in bounds)
        {
            var report = Explore($"api: 28\n{OneRemoteService}", options);
            Assert.Equal(3, report.ExitCode);
            Assert.Contains(report.Results[0].Findings, finding => finding.Id == "lost-start");
        }

        void Cancel(bool now)
        {
            if (now)
                interrupt.Cancel();
        }
    }

    [Fact]
    public void Random_runs_find_a_deep_defect_and_shrink_it()
    {
        var report = Explore($"api: 25\n{OneRemoteService}", new() { Seeds = [.. Enumerable.Range(1, 4000)] });
        var finding = Assert.Single(report.Results[0].Findings, finding => finding.Id == "double-restart");
        Assert.InRange(finding.Run!.Steps.Count(step => !step.IsInternal), 4, 8);
    }

    [Fact]
    public void A_manifest_leads_with_what_is_particular_to_it_and_says_each_thing_once()
    {
        var path = Path.Combine(folder, "AndroidManifest.xml");
        var plain = string.Concat(
            Enumerable
                .Range(1, 30)
                .Select(number => $"""<service android:name=".Plain{number}" android:process=":work" />""")
        );
        File.WriteAllText(
            path,
            $"""
            <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.a">
              <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
              <application>
                <service android:name=".Upload" android:foregroundServiceType="dataSync" />
                <service android:name=".Open" android:exported="true" />
                <service android:name=".Job" android:exported="true" android:permission="android.permission.BIND_JOB_SERVICE" />
                {plain}
              </application>
            </manifest>
            """
        );
        var findings = new Inspector(new(ProjectReader.Read(path, new())), new() { Depth = 3 })
            .Inspect([34])
            .Results[0]
            .Findings;
        Assert.Contains("FOREGROUND_SERVICE_DATA_SYNC", findings[0].Details[0], StringComparison.Ordinal);
        Assert.Equal(4, findings[0].Location?.Line);
        Assert.Equal(
            "any app may start, stop and bind Open",
            Assert.Single(findings, finding => finding.Kind == FindingKind.Exposure).Summary
        );
        Assert.EndsWith(
            "and 21 more.",
            Assert.Single(findings, finding => finding.Id == "lost-start").Details[0],
            StringComparison.Ordinal
        );
    }

    private static Report Explore(string text, ExploreOptions options)
    {
        var spec = SpecReader.Read(text, "app.yaml", needsSteps: false)[0];
        return new Explorer(
            new(spec.Name, spec.Location, [.. spec.Levels.Select(level => level.Setup)]),
            options
        ).Explore([]);
    }
}
