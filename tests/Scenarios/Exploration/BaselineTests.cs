using System.Text.Json.Nodes;
using ServiceLaunch.Tests.Projects;

namespace ServiceLaunch.Tests.Exploration;

/// <summary>The two files that a CI job keeps or uploads: the baseline, and the SARIF report.</summary>
public sealed class BaselineTests : IDisposable
{
    private const string Open = "<service android:name='.Open' android:exported='true'/>";

    private const string Version1 = """
        {
          "format": "servicelaunch-baseline",
          "version": 1,
          "findings": [
            {"cause":"exported","service":"com.a.Open"}
          ]
        }

        """;

    private readonly Tree tree = Tree.Gradle("minSdk 35", Tree.Manifest(Open));

    private string Baseline => tree.PathOf("baseline.json");

    public void Dispose() => tree.Dispose();

    [Fact]
    public void A_baseline_outlasts_moved_lines_and_lets_no_new_finding_through()
    {
        Assert.Equal((1, 0), (tree.Explore().Code, tree.Explore("--write-baseline", Baseline).Code));
        Assert.Equal(Version1.ReplaceLineEndings("\n"), File.ReadAllText(Baseline));

        tree.Write(Tree.MainManifest, Tree.Manifest("\n\n<service android:name='.Quiet'/>\n" + Open));
        Assert.Equal(0, tree.Explore("--baseline", Baseline, "--set", "applicationId=com.a.beta").Code);

        tree.Write(Tree.MainManifest, Tree.Manifest(Open + Open.Replace("Open", "New")));
        var ran = tree.Explore("--baseline", Baseline);
        Assert.Equal((1, true, false), (ran.Code, ran.Output.Contains("bind New"), ran.Output.Contains("bind Open")));

        tree.Write(Tree.MainManifest, Tree.Manifest("<service android:name='.Open'/>"));
        Assert.Contains(
            "did not find; --write-baseline drops it: exported com.a.Open",
            tree.Explore("--baseline", Baseline).Output
        );
    }

    [Fact]
    public void One_missing_permission_in_a_baseline_does_not_excuse_another()
    {
        const string service = "<service android:name='.S' android:foregroundServiceType='dataSync'/>";
        tree.Write(Tree.MainManifest, Tree.Manifest(service, "FOREGROUND_SERVICE"));
        tree.Explore("--target-sdk", "34", "--write-baseline", Baseline);
        Assert.Equal(0, tree.Explore("--target-sdk", "34", "--baseline", Baseline).Code);
        tree.Write(Tree.MainManifest, Tree.Manifest(service));
        Assert.Equal(1, tree.Explore("--target-sdk", "34", "--baseline", Baseline).Code);
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "baseline.json:3:14: this baseline has version 2")]
    [InlineData("\"service\"", "\"servise\"", "baseline.json:5:")]
    [InlineData("]", "", "not valid JSON")]
    [InlineData("servicelaunch-", "lint-", "this is not a baseline")]
    public void A_bad_baseline_is_refused(string word, string slip, string message)
    {
        var ran = tree.Explore("--baseline", tree.Write("baseline.json", Version1.Replace(word, slip)));
        Assert.Equal(2, ran.Code);
        Assert.Contains(message, ran.Error);
    }

    [Theory]
    [InlineData("--write-baseline")]
    [InlineData("--sarif")]
    public void No_other_file_is_written_over(string option)
    {
        var script = File.ReadAllText(tree.PathOf("app/build.gradle"));
        Assert.Equal(
            (2, script),
            (
                tree.Explore(option, tree.PathOf("app/build.gradle")).Code,
                File.ReadAllText(tree.PathOf("app/build.gradle"))
            )
        );
    }

    [Fact]
    public void An_inconclusive_run_leaves_the_baseline_alone()
    {
        tree.Write("baseline.json", Version1);
        tree.Write(Tree.MainManifest, Tree.Manifest("<service android:name='.S'/>"));
        Assert.Equal(
            (3, Version1),
            (tree.Explore("--max-states", "5", "--write-baseline", Baseline).Code, File.ReadAllText(Baseline))
        );
    }

    [Fact]
    public void SARIF_has_a_result_for_each_service_with_its_place_and_its_run()
    {
        tree.Write(Tree.MainManifest, Tree.Manifest($"{Open}\n{Open.Replace("Open", "New")}"));
        tree.Explore("--baseline", tree.Write("baseline.json", Version1), "--sarif", tree.PathOf("out.sarif"));
        var log = JsonNode.Parse(File.ReadAllText(tree.PathOf("out.sarif")))!;
        var results = log["runs"]![0]!["results"]!.AsArray();

        Assert.Equal("2.1.0", (string)log["version"]!);
        Assert.Equal(
            [("exported com.a.New", "error", 3, false), ("exported com.a.Open", "warning", 2, true)],
            results.Select(result =>
                (
                    (string)result!["partialFingerprints"]!["finding/v1"]!,
                    (string)result["level"]!,
                    (int)result["locations"]![0]!["physicalLocation"]!["region"]!["startLine"]!,
                    result["suppressions"] is not null
                )
            )
        );
        var steps = results[0]!["codeFlows"]![0]!["threadFlows"]![0]!["locations"]!.AsArray();
        Assert.Equal(
            "any.other.app: stopService New -> stopService.returned value=true",
            (string)steps[^1]!["location"]!["message"]!["text"]!
        );
    }
}
