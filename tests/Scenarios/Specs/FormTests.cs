using System.Globalization;
using System.Text;
using ServiceLaunch.Specs;
using ServiceLaunch.Tests.Cli;
using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Specs as people write and save them give the same result as a clean one.</summary>
public class FormTests
{
    private const string Clean = """
        name: Café 同步
        api: [28]
        services:
          Sync: { process: ":remote", startResult: START_STICKY, rebind: true }
          Idle: {}
        steps:
          - startService: Sync
          - settle
          - kill: ":remote"
          - wait: 1500ms
          - expect: [Sync.onStartCommand intent=null]

        """;

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "  # a comment\n\n")]
    [InlineData("name:", "%YAML 1.2\n---\nname:")]
    [InlineData("null]", "null]\n...\n---\n")]
    [InlineData("[28]", "28")]
    [InlineData("[28]", "['28']")]
    [InlineData("[Sync.onStartCommand intent=null]", "Sync.onStartCommand intent = null")]
    [InlineData("Sync.onStartCommand", "com.example.Sync.OnStartCommand")]
    [InlineData("1500ms", "1.5s")]
    [InlineData("1500ms", "1500")]
    [InlineData("1500ms", "0.025 min")]
    [InlineData("START_STICKY", "StartCommandResult.Sticky")]
    [InlineData("true", "yes")]
    [InlineData("Idle: {}", "Idle:")]
    [InlineData("startService: Sync", "StartService: .Sync")]
    [InlineData("startService: Sync", "{ op: startService, intent: { component: com.example/com.example.Sync } }")]
    [InlineData("kill: \":remote\"", "kill: :remote")]
    [InlineData("kill: \":remote\"", "kill: Sync")]
    [InlineData("process: \":remote\"", "process: com.example:remote")]
    [InlineData("- settle", "- settle:")]
    [InlineData("rebind: true", "<<: { rebind: true }")]
    [InlineData("Sync", "同步服务")]
    public void AnotherSpellingMeansTheSame(string clean, string other)
    {
        Assert.Contains(clean, Clean);
        Assert.Equal(
            Outcome(Read(Clean)),
            Outcome(Read(Clean.ReplaceLineEndings("\n").Replace(clean, other, StringComparison.Ordinal)))
        );
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void AnyUnicodeEncodingIsRead(string name, bool hasMark)
    {
        using var folder = new Shell();
        var encoding = Encoding.GetEncoding(name);
        var path = folder.PathOf("s.yaml");
        File.WriteAllBytes(path, [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);
        Assert.Equal(Outcome(Read(Clean)), Outcome(Assert.Single(SpecReader.ReadFile(path))));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    public void TheLocalePlaysNoPart(string culture)
    {
        var (expected, before) = (Outcome(Read(Clean)), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal(
                expected,
                Outcome(Read(Clean.Replace("wait: 1500ms", "WAIT: 0.025MIN", StringComparison.Ordinal)))
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void AFolderGivesEachYamlFileAndOneBadSpecHidesNoOther()
    {
        using var folder = new Shell();
        folder.Write("a.yml", $"{Clean}---\n{Clean}");
        folder.Write("b.yaml", "stesp: []");
        folder.Write("mes spécs/深い.YAML", Clean);
        folder.Write("notes.txt", "not a spec");
        var set = SpecSet.Load([folder.PathOf("")]);
        Assert.Equal(3, set.Specs.Count);
        Assert.EndsWith("b.yaml:1:1: unknown key 'stesp'; did you mean 'steps'?", Assert.Single(set.Errors));
    }

    [Theory]
    [InlineData("services: [A, B]")]
    [InlineData("services: [{ name: A }, { B: {} }]")]
    [InlineData("apps: [{ package: com.example, services: [A, B] }]")]
    [InlineData("apps: { com.example: { services: { A: , B: } } }")]
    public void ServicesAndAppsAreMapsOrLists(string declaration) =>
        Assert.Equal(
            ["com.example.A", "com.example.B"],
            Assert
                .Single(Read($"{declaration}\nsteps: settle").Levels[0].Setup.Apps)
                .Services.Select(service => service.ClassName)
        );

    [Fact]
    public void AManifestIsFoundFromTheSpecAndItsServicesCanBeGivenBehaviour()
    {
        using var folder = new Shell();
        folder.Write(
            "app/AndroidManifest.xml",
            Manifests.Sample.WithServices("<service android:name='.Sync' android:process='${where}'/>")
        );
        var path = folder.Write(
            "specs/s.yaml",
            """
            manifest: ..\app\AndroidManifest.xml
            set: { where: ":far" }
            services: { Sync: { script: { onStartCommand: stopSelf } } }
            steps: [{ startService: Sync }, { expect: [Sync.onDestroy process=com.a:far] }]
            """
        );
        Assert.All(CheckAll(Assert.Single(SpecReader.ReadFile(path))), AssertPassed);
    }

    private static (string Name, int Api, long States, long Waited) Outcome(Spec spec)
    {
        var result = Assert.Single(CheckAll(spec));
        AssertPassed(result);
        return (result.Name, result.Api, result.States, result.Example!.Steps.Sum(step => step.Ms));
    }
}
