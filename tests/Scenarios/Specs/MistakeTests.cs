using ServiceLaunch.Checking;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Specs;

/// <summary>
/// Specs that were written to pass wrongly, each with the exit code and the warnings that it must get.
/// </summary>
public class MistakeTests
{
    [Theory]
    [InlineData("late-crash/passes", 0, "unmentioned-anr unmentioned-crash")]
    [InlineData("late-crash/control-fails", 1, "")]
    [InlineData("silent-crash/a", 0, "unmentioned-crash")]
    [InlineData("silent-crash/short-permissions", 0, "short-permission unmentioned-crash")]
    [InlineData("idle-steps/connection-left-blank", 0, "unmentioned-exception")]
    [InlineData("idle-steps/fault-never-strikes", 0, "idle-fault")]
    [InlineData("idle-steps/intent-package-typo", 0, "idle-step")]
    [InlineData("idle-steps/kill-other-apps-remote", 0, "idle-step")]
    [InlineData("idle-steps/kill-wrong-process", 0, "idle-step")]
    [InlineData("idle-steps/permission-short-name", 0, "short-permission unmentioned-exception")]
    [InlineData("idle-steps/unbind-wrong-name", 0, "unmentioned-exception")]
    [InlineData("idle-steps/control-fails", 1, "")]
    [InlineData("no-evidence/check-at-other-level", 3, "never-applies")]
    [InlineData("no-evidence/check-before-step", 3, "empty-stretch")]
    [InlineData("no-evidence/no-check", 3, "")]
    [InlineData("no-evidence/reports-at-other-level", 3, "never-applies")]
    [InlineData("no-evidence/second-document", 3, "empty-stretch")]
    [InlineData("hollow-patterns/comma-between-keys", 0, "cannot-happen")]
    [InlineData("hollow-patterns/curly-quotes", 0, "cannot-happen")]
    [InlineData("hollow-patterns/extra-case", 0, "cannot-happen")]
    [InlineData("hollow-patterns/extra-set", 0, "cannot-happen")]
    [InlineData("hollow-patterns/quoted-alternatives", 0, "cannot-happen")]
    [InlineData("hollow-patterns/short-action", 0, "cannot-happen")]
    [InlineData("hollow-patterns/wildcard", 0, "cannot-happen")]
    [InlineData("hollow-patterns/key-twice", 2, "")]
    [InlineData("hollow-patterns/service-in-other-process", 2, "")]
    [InlineData("hollow-patterns/value-of-wrong-type", 2, "")]
    [InlineData("hollow-patterns/control-fails", 1, "")]
    [InlineData("wide-patterns/flag-is-a-bit", 1, "")]
    [InlineData("wide-patterns/message-from-logcat", 1, "")]
    [InlineData("wide-patterns/subclass-illegal-state", 1, "")]
    [InlineData("wide-patterns/subclass-remote-service", 1, "")]
    [InlineData("unused-scripts/connection-name", 0, "unused-script")]
    [InlineData("unused-scripts/if-null-intent-in-oncreate", 0, "unused-script")]
    [InlineData("unused-scripts/control-fails", 1, "")]
    [InlineData("hash-order/crash", 0, "hash-order")]
    [InlineData("hash-order/order", 0, "hash-order")]
    [InlineData("hash-order/control-fails", 1, "hash-order")]
    [InlineData("yaml/auto-indented-block", 0, "")]
    [InlineData("yaml/tab-on-blank-line", 0, "")]
    [InlineData("yaml/tag-ignored", 2, "")]
    public void It_gets_its_exit_code_and_warnings(string name, int exitCode, string warnings)
    {
        var report = Check(name);
        Assert.Equal((exitCode, warnings), (report.ExitCode, SpecText.WarningsOf(report)));
        Assert.Equal(warnings == "" ? exitCode : 1, (report with { FailsOnWarnings = true }).ExitCode);
    }

    [Fact]
    public void The_notes_about_a_manifest_are_warnings()
    {
        var notes = Check("manifest-notes/a").AllWarnings().FindAll(warning => warning.Id == WarningIds.ManifestNote);
        Assert.Contains(notes, note => note.Summary.Contains("@bool/on is taken as"));
        Assert.Contains(notes, note => note.Summary.Contains("bool/onn"));
        Assert.Contains(notes, note => note.Summary.Contains("target SDK"));
    }

    [Fact]
    public void A_tab_further_down_is_not_blamed_for_an_open_bracket() =>
        Assert.Matches(@"yaml:1:\d+: .*bracket is not closed", Assert.Single(Check("yaml/wrong-blame").Errors));

    private static Report Check(string name)
    {
        var specs = SpecSet.Load([Repository.PathOf($"tests/Scenarios/Data/mistakes/{name}.yaml")]);
        return new("check", SpecChecker.CheckAll(specs.Scenarios([]), new())) { Errors = specs.Errors };
    }
}
