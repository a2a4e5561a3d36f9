using System.Text;
using System.Text.Json.Nodes;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Explain;

public sealed class ExplainCommandTests : IDisposable
{
    private const string Manifest = $"""
        <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="{Logs.Package}">
          <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
          <uses-permission android:name="android.permission.FOREGROUND_SERVICE_CAMERA" />
          <application>
            <service android:name=".sync.UploadService" android:foregroundServiceType="camera" />
          </application>
        </manifest>
        """;

    private readonly Shell shell = new();

    public static TheoryData<string> Ids => new(Logs.Ids);

    public void Dispose() => shell.Dispose();

    [Theory]
    [MemberData(nameof(Ids))]
    public void Each_history_that_stands_is_proved_with_the_names_of_the_log_or_is_outside_the_model(string id)
    {
        var ran = Shell.Run("explain", Logs.PathOf(id), "--json", "--api", "30,36");

        var cause = Assert.Single(ran.Json["causes"]!.AsArray())!;
        Assert.Equal((0, id), (ran.Code, (string)cause["id"]!));
        Assert.All(
            Histories(ran).Where(each => (string)each["standing"]! != "ruledOut" && each["outsideModel"] is null),
            history =>
            {
                Assert.Empty(history["proof"]!["substitutions"]!.AsArray());
                Assert.Contains(
                    (string?)cause["service"] ?? "SyncService",
                    (string)history["proof"]!["mendedSpec"]!,
                    StringComparison.Ordinal
                );
            }
        );
    }

    [Fact]
    public void It_reads_standard_input_and_shows_the_lines_the_run_and_the_fix()
    {
        var ran = Explain(Logs.Sample("null-intent"));

        Assert.Equal(0, ran.Code);
        Assert.StartsWith("CAUSE null-intent: ", ran.Output, StringComparison.Ordinal);
        Assert.Contains($"  service   {Logs.Service}", ran.Lines);
        Assert.Contains(
            "  line 3    java.lang.RuntimeException: Unable to start service",
            ran.Output,
            StringComparison.Ordinal
        );
        Assert.Contains(">> ", ran.Output, StringComparison.Ordinal);
        Assert.Contains("override fun onStartCommand(intent: Intent?", ran.Output, StringComparison.Ordinal);
        Assert.Contains("Proved at API 23-36", ran.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_someone_at_a_keyboard_is_asked_to_paste()
    {
        var ran = Shell.Run(terminal => terminal with { ReadsKeyboard = true }, "explain");

        Assert.StartsWith("Paste the log", ran.Error, StringComparison.Ordinal);
        Assert.Empty(Explain("").Error);
    }

    [Fact]
    public void A_trace_of_dotnet_gets_its_fix_in_CSharp()
    {
        var ran = Explain(
            "[MonoDroid] Java.Lang.IllegalArgumentException: Service Intent must be explicit: Intent { act=com.a.PLAY }"
        );

        Assert.Contains("new Intent(\"com.a.PLAY\").SetPackage(", ran.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("val intent", ran.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void With_no_cause_it_exits_3_and_says_what_it_saw_what_it_looked_for_and_what_to_collect()
    {
        var log = $"hello\nWaited long enough for: {Logs.Record}";
        var (text, json) = (Explain(log), Explain(log, "--json"));

        Assert.Equal((3, 3), (text.Code, json.Code));
        Assert.Contains("line 2  \"Waited long enough\" only frees", text.Output, StringComparison.Ordinal);
        Assert.Contains("idle-stop, implicit-intent", text.Output, StringComparison.Ordinal);
        Assert.Contains("  idle-stop: Stopping service due to app idle", Explain(log, "--verbose").Lines);
        Assert.Contains("adb logcat -d", text.Output, StringComparison.Ordinal);
        Assert.Equal(("[]", "[]"), (json.Json["causes"]!.ToJsonString(), json.Json["warnings"]!.ToJsonString()));
        Assert.Contains("The input is empty.", Explain("").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_saved_history_fails_check_and_the_saved_fix_passes()
    {
        Assert.Equal(0, Shell.Run("explain", Logs.PathOf("null-intent"), "--save", shell.PathOf("specs")).Code);

        Assert.Equal(1, Shell.Run("check", shell.PathOf("specs/null-intent-sticky-restart.yaml")).Code);
        Assert.Equal(
            0,
            Shell.Run("check", shell.PathOf("specs/null-intent-sticky-restart-mended.yaml"), "--fail-on-warnings").Code
        );
    }

    [Fact]
    public void Neither_an_edited_spec_nor_the_log_is_replaced()
    {
        var edited = shell.Write("specs/null-intent-sticky-restart.yaml", "name: mine");
        var log = shell.Write("crash.txt", Logs.Sample("null-intent"));

        Assert.Equal(0, Shell.Run("explain", log, "--save", shell.PathOf("specs")).Code);
        Assert.Equal(2, Shell.Run("explain", log, "--html", log).Code);
        Assert.Equal(("name: mine", Logs.Sample("null-intent")), (File.ReadAllText(edited), File.ReadAllText(log)));
        Assert.True(File.Exists(shell.PathOf("specs/null-intent-sticky-restart-2.yaml")));
    }

    [Fact]
    public void A_file_that_cannot_be_written_does_not_cost_the_explanation()
    {
        var ran = Explain(Logs.Sample("implicit-intent"), "--save", shell.Write("a-file", "text"));

        Assert.Equal(2, ran.Code);
        Assert.Contains("CAUSE implicit-intent", ran.Output, StringComparison.Ordinal);
        Assert.Contains("cannot be written", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Text_from_the_log_stays_text_in_every_output()
    {
        const string hostile = "\e]0;title\a\e[2J\u009B1m\u202E</script><img src=x> ' \" ${class}";
        var log = $"Unable to start service Intent {{ act={hostile} cmp={Logs.Component} }} U=0: not found {hostile}";
        var text = Explain(log, "--api", "34", "--html", shell.PathOf("runs.html"), "--save", shell.PathOf("specs"));
        var (json, page) = (Explain(log, "--api", "34", "--json").Output, File.ReadAllText(shell.PathOf("runs.html")));

        Assert.Contains(@"\u001b]0;title\u0007\u001b[2J\u009b1m\u202e</script>", text.Output, StringComparison.Ordinal);
        Assert.All([text.Output, json, page], output => Assert.DoesNotMatch("[\e\a\u009B\u202E]", output));
        Assert.Contains("img src=x", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<img", page, StringComparison.Ordinal);
        Assert.All(Directory.GetFiles(shell.PathOf("specs")), spec =>
            Assert.DoesNotContain("title", File.ReadAllText(spec), StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_manifest_rules_a_history_out_and_points_to_another()
    {
        var ran = Explain(
            Logs.Sample("foreground-while-in-use"),
            "--json",
            "--api",
            "34",
            "--manifest",
            shell.Write("AndroidManifest.xml", Manifest)
        );

        Assert.Equal(
            ["not-granted likely", "from-background possible", "type-permission-undeclared ruledOut"],
            Standings(ran)
        );
    }

    [Fact]
    public void The_source_of_a_project_folder_ranks_the_histories_and_rules_none_out()
    {
        shell.Write(
            "notes/app/build.gradle",
            $"plugins {{ id 'com.android.application' }}\nandroid {{ namespace '{Logs.Package}'\n"
                + $" defaultConfig {{ targetSdk 33 }} }}"
        );
        shell.Write("notes/app/src/main/AndroidManifest.xml", Manifest);
        shell.Write(
            "notes/app/src/main/java/UploadService.kt",
            $"package {Logs.Package}.sync\n"
                + $"class UploadService : Service() {{ fun go() {{ startForeground(1, note) }} }}"
        );
        shell.Write(
            "notes/app/src/main/java/Main.kt",
            "class Main { fun quit() { stopService(Intent(this, UploadService::class.java)) } }"
        );

        var ran = Shell.Run(
            "explain",
            Logs.PathOf("foreground-not-called"),
            shell.PathOf("notes"),
            "--json",
            "--api",
            "34"
        );

        Assert.Equal(["stopped-first likely", "never-called possible"], Standings(ran).Take(2));
        Assert.Contains(
            "Main.kt:1",
            (string)Histories(ran).First()["evidence"]![0]!["location"]!,
            StringComparison.Ordinal
        );
        Assert.Contains("targetSdk: 33", (string)Histories(ran).First()["proof"]!["spec"]!, StringComparison.Ordinal);
    }

    [Fact]
    public void The_manifest_of_another_app_narrows_nothing_and_warns()
    {
        var other = shell.Write(
            "AndroidManifest.xml",
            Manifest.Replace(Logs.Package, "org.other", StringComparison.Ordinal)
        );

        var ran = Explain(Logs.Sample("not-found"), "--json", "--api", "34", "--manifest", other, "--fail-on-warnings");

        Assert.Equal((1, "other-app"), (ran.Code, (string)ran.Json["warnings"]![0]!["id"]!));
        Assert.All(Standings(ran), each => Assert.EndsWith(" possible", each, StringComparison.Ordinal));
    }

    [Fact]
    public void Of_several_causes_a_crash_comes_first_and_with_a_package_those_of_other_apps_are_only_listed()
    {
        var log =
            Logs.System(0, "Unable to start service Intent { cmp=org.other/.Probe } U=0: not found")
            + Logs.Sample("null-intent");
        var (all, own) = (Explain(log, "--api", "34"), Explain(log, "--api", "34", "--package", Logs.Package));
        static IEnumerable<string> Told(Shell.Ran ran) =>
            ran
                .Lines.Where(line => line.StartsWith("CAUSE ", StringComparison.Ordinal))
                .Select(line => line.Split(' ', ':')[1]);

        Assert.Equal(["null-intent", "not-found"], Told(all));
        Assert.Equal(["null-intent"], Told(own));
        Assert.Contains("  not-found    org.other.Probe, line 1; another app's", own.Lines);
        Assert.Equal(
            ["not-found", "null-intent"],
            Told(Explain(log, "--api", "34", "--package", "org.other", "--verbose"))
        );
    }

    [Fact]
    public void It_says_where_a_fix_has_a_stock_type_or_the_service_is_a_librarys()
    {
        const string note = "dataSync stands for your service's type.";
        var library = "Timeout executing service: ServiceRecord{1f u0 com.a/androidx.work.impl.SystemJobService}";

        Assert.Contains(note, Explain(Logs.Sample("foreground-type")).Output, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "stands for",
            Explain(Logs.Sample("foreground-while-in-use")).Output,
            StringComparison.Ordinal
        );
        Assert.Contains("It is a library's", Explain(library, "--api", "34").Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("no such file", "missing.txt")]
    [InlineData("takes one log", "one.txt", "two.txt")]
    [InlineData("need --manifest", "--variant", "debug")]
    public void Bad_arguments_are_refused(string message, params string[] args)
    {
        var ran = Explain("", args);

        Assert.Equal(2, ran.Code);
        Assert.Contains(message, ran.Error, StringComparison.Ordinal);
    }

    private static Shell.Ran Explain(string log, params string[] args) =>
        Shell.Run(
            terminal => terminal with { Input = new MemoryStream(Encoding.UTF8.GetBytes(log)) },
            ["explain", .. args]
        );

    private static IEnumerable<JsonNode> Histories(Shell.Ran ran) =>
        ran.Json["causes"]![0]!["histories"]!.AsArray().OfType<JsonNode>();

    private static IEnumerable<string> Standings(Shell.Ran ran) =>
        Histories(ran).Select(each => $"{each["id"]} {each["standing"]}");
}
