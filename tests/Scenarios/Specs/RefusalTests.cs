using ServiceLaunch.Input;
using ServiceLaunch.Specs;
using ServiceLaunch.Tests.Cli;
using static ServiceLaunch.Tests.Specs.SpecText;

namespace ServiceLaunch.Tests.Specs;

/// <summary>A bad spec is refused with its place and cause. It never becomes a check that matches nothing.</summary>
public class RefusalTests
{
    private static readonly Dictionary<string, (Func<string> Text, string Cause)> Excesses = new()
    {
        ["flow lists"] = (() => Repeat("[", 100_000), "nested deeper than the limit of 64"),
        ["flow maps"] = (() => Repeat("{a: ", 100_000), "nested deeper than the limit of 64"),
        ["block lists"] = (() => Repeat("- ", 100_000), "nested deeper than the limit of 64"),
        ["alias bomb"] = (
            () => "a0: &a0 x\n" + Each(30, i => $"a{i + 1}: &a{i + 1} [{Repeat($"*a{i},", 9)}]\n"),
            "limit of 50000 values"
        ),
        ["aliases of a long text"] = (
            () => $"a: &a {Repeat("x", 9000)}\nb: [{Repeat("*a,", 1000)}]",
            "limit of 50000 values"
        ),
        ["long text"] = (() => $"name: {Repeat("x", Limits.YamlTextLength + 1)}", "limit of 10000 characters"),
        ["specs"] = (() => Repeat("---\nsteps: settle\n", Limits.SpecsInFile + 1), "limit of 500 specs"),
        ["apps"] = (() => $"apps: [{Each(64, i => $"a{i},")}]", "limit of 63 apps"),
        ["services"] = (() => $"services: [{Each(Limits.SpecServices + 1, i => $"S{i},")}]", "limit of 1000 services"),
        ["steps"] = (() => $"steps: [{Repeat("settle,", Limits.SpecSteps + 1)}]", "limit of 1000 steps"),
        ["steps in a branch"] = (
            () => WithSteps($"parallel: [[{Repeat("hide,", Limits.SpecSteps)}]]"),
            "limit of 1000 steps"
        ),
        ["branches"] = (
            () => WithSteps($"parallel: [{Repeat("hide,", Limits.Alternatives + 1)}]"),
            "limit of 32 branches"
        ),
        ["faults"] = (
            () => $"faults: [{Repeat("hide,", Limits.Alternatives + 1)}]\nsteps: settle",
            "limit of 32 faults"
        ),
        ["wait"] = (() => WithSteps("wait: 721h"), "limit of 30 days"),
    };

    public static TheoryData<string> ExcessNames => [.. Excesses.Keys];

    [Theory]
    [InlineData("startServce: Sync", "4:5: unknown step 'startServce'; did you mean 'startService'?")]
    [InlineData("startService: Synk", "4:19: unknown service 'Synk'; did you mean 'Sync'?")]
    [InlineData("startService: { service: Sync, actoin: A }", "4:36: unknown key 'actoin'; did you mean 'action'?")]
    [InlineData("startService: { service: Sync, undeclared: Gone }", "not both")]
    [InlineData("bindService: Sync", "4:5: 'connection' is missing")]
    [InlineData(
        "bindService: { service: Sync, connection: c, flags: BIND_AUTOCREATE }",
        "did you mean 'BIND_AUTO_CREATE'?"
    )]
    [InlineData("kill: ':remot'", "unknown process ':remot'; did you mean ':remote'?")]
    [InlineData("forceStop: com.exampel", "unknown package 'com.exampel'; did you mean 'com.example'?")]
    [InlineData("wait: soon", "expected a time such as 500ms, 1s or 2m, not 'soon'")]
    [InlineData("wait: 0.5ms", "not a whole number of milliseconds")]
    [InlineData("never: Sync.onDestory", "4:12: unknown event 'onDestory'; did you mean 'onDestroy'?")]
    [InlineData("never: Synk.onDestroy", "unknown service 'Synk'")]
    [InlineData("never: c9.onServiceConnected", "unknown connection 'c9'")]
    [InlineData("never: Sync.onCreate startId=1", "unknown key of onCreate 'startId'")]
    [InlineData("never: crash exception=SecurityExeption", "did you mean 'SecurityException'?")]
    [InlineData("never: Sync onCreate", "is not a pattern")]
    [InlineData("never: []", "'never' is empty, so it would check nothing")]
    [InlineData("{ expect: anr, nevr: anr }", "unknown key 'nevr'; did you mean 'never'?")]
    [InlineData("{ startService: Sync, expect: anr }", "unknown key 'expect'")]
    [InlineData("parallel: [[settle]]", "a branch cannot settle")]
    [InlineData("{}", "this step is empty")]
    public void ABadStepIsNamed(string step, string message) => Assert.Contains(message, Refusal(WithSteps(step)));

    [Theory]
    [InlineData("", "s.yaml:1:1: the file is empty")]
    [InlineData("# nothing\n---\n", "the file is empty")]
    [InlineData("just words", "expected a spec")]
    [InlineData("services: [A]", "the spec has no 'steps'")]
    [InlineData("steps:\n\t- settle", "s.yaml:2:1: a tab cannot indent YAML")]
    [InlineData("api: 23\napi: 25", "s.yaml:2:1: duplicate key 'api'; it is also on line 1")]
    [InlineData("api: 22\nsteps: settle", "s.yaml:1:6: unknown API level 22; the levels are 23 to 36")]
    [InlineData(
        "services: [A]\nsteps: { startForegroundService: A }",
        "API 23 has no startForegroundService; it needs api: 26+"
    )]
    [InlineData(
        "services: { A: { proces: x } }\nsteps: settle",
        "s.yaml:1:18: unknown key 'proces'; did you mean 'process'?"
    )]
    [InlineData("services: { A: { script: { onStart: stopSelf } } }\nsteps: settle", "unknown callback 'onStart'")]
    [InlineData("services: [A, .A]\nsteps: settle", "there are two services named com.example.A")]
    [InlineData("services: [x.A, y.A]\nsteps: { startService: A }", "write it in full")]
    [InlineData("reports: lost-strat\nsteps: settle", "did you mean 'lost-start'?")]
    [InlineData("faults: settle\nsteps: settle", "settle cannot be a fault")]
    [InlineData("manifest: nowhere.xml\nsteps: settle", "s.yaml:1:11: no such file")]
    [InlineData("steps: [settle", "not valid YAML")]
    [InlineData("steps: *none", "unknown anchor 'none'")]
    [InlineData("name: this: that", "put quotes around a value that holds ': '")]
    [InlineData("```yaml\nsteps: settle\n```", "remove the Markdown fence")]
    [InlineData("name:\u00A0x\nsteps: settle", "s.yaml:1:6: not valid YAML: a no-break space")]
    public void ABadFileIsExplained(string text, string message) => Assert.Contains(message, Refusal(text));

    [Theory]
    [MemberData(nameof(ExcessNames))]
    public void PastALimitComesARefusal(string name) =>
        Assert.Contains(Excesses[name].Cause, Refusal(Excesses[name].Text()));

    [Fact]
    public void ASpecAtTheLimitOfStepsIsChecked() =>
        AssertPassed(Check(WithSteps(Enumerable.Repeat("settle", Limits.SpecSteps - 1).Append("running: []"))));

    [Fact]
    public void WhatIsNotASpecFileIsExplained()
    {
        using var folder = new Shell();
        static string Error(string path) => Assert.Single(SpecSet.Load([path]).Errors);
        string Saved(string name, byte[] bytes)
        {
            File.WriteAllBytes(folder.PathOf(name), bytes);
            return folder.PathOf(name);
        }

        Assert.EndsWith("there is no .yaml or .yml file in this folder", Error(folder.PathOf("")));
        Assert.EndsWith("no such file", Error(folder.PathOf("missing.yaml")));
        Assert.EndsWith("this is a binary file, not text", Error(Saved("zip.yaml", [0x50, 0x4B, 3, 4, 0, 0, 0xFF])));
        Assert.EndsWith(
            ":1:10: this is not valid UTF-8; save the file as UTF-8",
            Error(Saved("latin.yaml", [.. "name: caf"u8, 0xE9, 10]))
        );
        Assert.EndsWith(
            "larger than the limit of 1 MB",
            Error(folder.Write("big.yaml", Repeat("#", Limits.SpecBytes + 1)))
        );
    }

    private static string Repeat(string text, int times) => Each(times, _ => text);

    private static string Each(int count, Func<int, string> text) =>
        string.Concat(Enumerable.Range(0, count).Select(text));
}
