using System.Xml.Linq;
using ServiceLaunch.Reports;
using ServiceLaunch.Results;
using ServiceLaunch.Tests.Cli;

namespace ServiceLaunch.Tests.Reports;

public class JUnitTests
{
    [Fact]
    public void Only_what_passed_or_was_skipped_leaves_a_build_green()
    {
        var report = new Report(
            "check",
            [.. Enum.GetValues<Verdict>().Select(verdict => new Result(verdict.Word(), "topic", 34, verdict))]
        )
        {
            Errors = ["a.yaml:1: bad"],
        };
        var root = XElement.Parse(JUnitReport.Of(report));
        Assert.Equal(
            [
                "passed (API 34): ",
                "failed (API 34): failure",
                "inconclusive (API 34): error",
                "skipped (API 34): skipped",
                "a.yaml:1: bad: error",
            ],
            root.Descendants("testcase")
                .Select(each => $"{each.Attribute("name")!.Value}: {each.Elements().SingleOrDefault()?.Name}")
        );
        Assert.Equal(
            "name=servicelaunch check tests=5 failures=1 errors=2 time=0.000",
            string.Join(' ', root.Attributes().Select(each => $"{each.Name}={each.Value}"))
        );
        Assert.Equal([4, 1], root.Elements("testsuite").Select(suite => (int)suite.Attribute("tests")!));
    }

    [Fact]
    public void Cases_have_names_of_their_own_and_a_time()
    {
        var result = new Result("same", "topic", 28, Verdict.Passed)
        {
            Elapsed = TimeSpan.FromSeconds(1.5),
            Location = new("a.xml"),
        };
        var root = XElement.Parse(JUnitReport.Of(new("check", [result, result with { Verdict = Verdict.Failed }])));
        Assert.Equal(
            [
                "classname=topic name=same (API 28) file=a.xml time=1.500",
                "classname=topic name=same (API 28) #2 file=a.xml time=1.500",
            ],
            root.Descendants("testcase")
                .Select(each => string.Join(' ', each.Attributes().Select(key => $"{key.Name}={key.Value}")))
        );
        Assert.Equal("3.000", root.Attribute("time")?.Value);
    }

    [Fact]
    public void A_run_in_which_nothing_was_tried_is_not_green() =>
        Assert.Contains("<error ", JUnitReport.Of(new("conform", [new("a", "topic", 28, Verdict.Skipped)])));

    [Theory]
    [InlineData(false, "system-out")]
    [InlineData(true, "failure")]
    public void A_warning_is_shown_and_fails_only_if_the_run_does(bool failsOnWarnings, string element)
    {
        var report = new Report("check", [new("a", "topic", 28, Verdict.Passed)])
        {
            Warnings = [new("odd", "something is odd")],
            FailsOnWarnings = failsOnWarnings,
        };
        var root = XElement.Parse(JUnitReport.Of(report));
        Assert.Contains("something is odd", $"{Assert.Single(root.Descendants(element))}");
        Assert.Equal(report.ExitCode, (int)root.Attribute("failures")!);
    }

    [Fact]
    public void A_failure_holds_its_run_and_a_pass_its_defects()
    {
        var root = XElement.Parse(JUnitReport.Of(TextReportTests.Check(Samples.Failing, Samples.Racy)));
        Assert.Contains(">> Sync.onStartCommand", root.Descendants("failure").First().Value, StringComparison.Ordinal);
        Assert.Contains(root.Descendants("system-out"), output =>
            output.Value.Contains("platform defect lost-start", StringComparison.Ordinal)
        );
    }
}
