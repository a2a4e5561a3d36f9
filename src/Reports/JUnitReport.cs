using System.Globalization;
using System.Xml.Linq;
using ServiceLaunch.Input;
using ServiceLaunch.Output;
using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>
/// A report as JUnit XML: a suite for each topic and a case for each result. It is green only if the exit code is 0.
/// </summary>
internal static class JUnitReport
{
    public static readonly FileKind Kind = new("a JUnit report", IsJUnit);

    public static string Of(Report report)
    {
        var suites = report
            .Results.GroupBy(result => result.Topic, (topic, results) => Suite(topic, results.Select(Case)))
            .ToList();
        if (report.AllWarnings() is { Count: > 0 } warnings)
            suites.Add(WarningSuite(warnings, report.FailsOnWarnings));
        if (report.Errors.Count > 0)
            suites.Add(Suite("errors", report.Errors.Select(error => ErrorCase("input", error))));
        else if (report.NothingWasTried)
            suites.Add(Suite("errors", [ErrorCase("inconclusive", "nothing was tried")]));
        var root = Group("testsuites", $"servicelaunch {report.Command}", suites);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n";
    }

    private static bool IsJUnit(string start) =>
        start.TrimStart().StartsWith('<') && start.Contains("<testsuite", StringComparison.Ordinal);

    private static XElement Suite(string name, IEnumerable<XElement> cases)
    {
        var suite = Group("testsuite", name, cases);
        suite.Add(new XAttribute("skipped", suite.Descendants("skipped").Count()));

        // Of cases with one name, some build servers keep only the first, which may be the one that passed.
        foreach (var same in suite.Elements("testcase").Attributes("name").GroupBy(each => each.Value).ToList())
        {
            foreach (var (index, repeated) in same.Index().Skip(1))
                repeated.Value += $" #{index + 1}";
        }

        return suite;
    }

    private static XElement Group(string element, string name, IEnumerable<XElement> children)
    {
        var group = new XElement(element, Attribute("name", name), children);
        group.Add(
            new XAttribute("tests", group.Descendants("testcase").Count()),
            new XAttribute("failures", group.Descendants("failure").Count()),
            new XAttribute("errors", group.Descendants("error").Count()),
            Time(group.Elements().Sum(child => (double?)child.Attribute("time") ?? 0))
        );
        return group;
    }

    private static XElement WarningSuite(List<Warning> warnings, bool fails) =>
        Suite(
            "warnings",
            fails
                ? warnings.Select(warning =>
                    Case(
                        "warnings",
                        WarningList.Title(warning),
                        warning.Location,
                        TimeSpan.Zero,
                        Outcome("failure", warning.Id, WarningList.Sentence(warning))
                    )
                )
                : [new XElement("system-out", string.Join('\n', warnings.Select(WarningList.Line)))]
        );

    private static XElement Case(Result result) =>
        Case(result.Topic, $"{result.Name} (API {result.Api})", result.Location, result.Elapsed, Outcome(result));

    private static XElement ErrorCase(string type, string error) =>
        Case("errors", error.Split('\n')[0], null, TimeSpan.Zero, Outcome("error", type, error));

    private static XElement Case(string topic, string name, Location? place, TimeSpan elapsed, XElement? outcome) =>
        new(
            "testcase",
            Attribute("classname", topic),
            Attribute("name", name),
            place is null ? null : Attribute("file", place.Value.File),
            place is { Line: > 0 } ? new XAttribute("line", place.Value.Line) : null,
            Time(elapsed.TotalSeconds),
            outcome
        );

    private static XElement? Outcome(Result result) =>
        result.Verdict switch
        {
            Verdict.Failed when result.Findings is [var first, ..] => Outcome(
                "failure",
                first.Cause ?? first.Id,
                first.Summary,
                TextReport.Of(result)
            ),
            Verdict.Failed => new XElement("failure", Attribute("message", result.Note ?? "failed")),

            // A skipped case would leave the build green, and an incomplete search has not passed.
            Verdict.Inconclusive => Outcome(
                "error",
                "inconclusive",
                result.Note ?? "inconclusive",
                TextReport.Of(result)
            ),
            Verdict.Skipped => new XElement("skipped", Attribute("message", result.Note ?? "skipped")),
            _ when result.Findings.Count == 0 => null,
            _ => new XElement("system-out", string.Join('\n', result.Findings.Select(Line))),
        };

    private static XElement Outcome(string element, string type, string message, string? text = null) =>
        new(element, Attribute("type", type), Attribute("message", message), text);

    private static string Line(Finding finding) =>
        SafeText.Of($"{ResultGroups.Label(finding.Kind)} {finding.Id}: {finding.Summary}");

    private static XAttribute Time(double seconds) => new("time", seconds.ToString("F3", CultureInfo.InvariantCulture));

    private static XAttribute Attribute(string name, string text) => new(name, SafeText.Of(text));
}
