using ServiceLaunch.Checking;
using ServiceLaunch.Input;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;
using ServiceLaunch.Specs;

namespace ServiceLaunch.Tests.Specs;

/// <summary>Small specs, read and checked in memory.</summary>
internal static class SpecText
{
    /// <summary>A spec at one level with a service in another process. Its first step is on line 4.</summary>
    public static string WithSteps(params IEnumerable<string> steps) =>
        $"api: 28\nservices: {{ Sync: {{ process: ':remote' }} }}\nsteps:\n{string.Concat(steps.Select(step => $"  - {step}\n"))}";

    public static Spec Read(string text) => Assert.Single(SpecReader.Read(text, "s.yaml"));

    public static Result Check(string text, CheckOptions? options = null) =>
        Assert.Single(CheckAll(Read(text), options));

    public static List<Result> CheckAll(Spec spec, CheckOptions? options = null) =>
        [.. spec.Levels.Select(level => SpecChecker.Check(spec, level, options ?? new()))];

    /// <summary>As the command does, with the levels of its --api.</summary>
    public static Report CheckText(string text, params int[] levels) =>
        new("check", SpecChecker.CheckAll(new SpecSet([Read(text)], []).Scenarios(levels), new()));

    /// <summary>The kinds of warning, in alphabetical order.</summary>
    public static string WarningsOf(Report report) =>
        string.Join(' ', report.AllWarnings().Select(warning => warning.Id).Distinct().Order(StringComparer.Ordinal));

    public static string Refusal(string text) =>
        Assert.Throws<InputException>(() => SpecReader.Read(text, "s.yaml")).Message;

    public static void AssertPassed(Result result)
    {
        if (result.Verdict != Verdict.Passed)
            Assert.Fail(TextReport.Of(result));
    }
}
