using System.Xml.Linq;
using ServiceLaunch.Results;

namespace ServiceLaunch.Reports;

/// <summary>A report as JUnit XML: a suite for each topic and a case for each result.</summary>
internal static class JUnitReport
{
    public static string Of(Report report)
    {
        var suites = report
            .Results.GroupBy(
                result => result.Topic,
                (topic, results) => Group("testsuite", topic, results.Select(Case))
            )
            .ToList();
        if (report.Errors.Count > 0)
            suites.Add(Group("testsuite", "errors", report.Errors.Select(Case)));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{Group("testsuites", $"servicelaunch {report.Command}", suites)}\n";
    }

    private static XElement Group(string element, string name, IEnumerable<XElement> children)
    {
        var group = new XElement(element, Attribute("name", name), children);
        group.Add(
            Count("tests", "testcase"),
            Count("failures", "failure"),
            Count("errors", "error"),
            Count("skipped", "skipped")
        );
        return group;

        XAttribute Count(string attribute, string of) => new(attribute, group.Descendants(of).Count());
    }

    private static XElement Case(Result result) =>
        new(
            "testcase",
            Attribute("classname", result.Topic),
            Attribute("name", $"{result.Name} (API {result.Api})"),
            result.Location is { } place ? new[] { Attribute("file", place.File), new("line", place.Line) } : null,
            result.Verdict switch
            {
                Verdict.Failed when result.Findings is [var first, ..] => new XElement(
                    "failure",
                    Attribute("type", first.Id),
                    Attribute("message", first.Summary),
                    TextReport.Of(result)
                ),
                Verdict.Failed => new XElement("failure", Attribute("message", result.Note ?? "failed")),

                // A skipped case would leave the build green, and an incomplete search has not passed.
                Verdict.Inconclusive => new XElement(
                    "error",
                    Attribute("type", "inconclusive"),
                    Attribute("message", result.Note ?? "inconclusive"),
                    TextReport.Of(result)
                ),
                Verdict.Skipped => new XElement("skipped", Attribute("message", result.Note ?? "skipped")),
                _ when result.Findings.Count == 0 => null,
                _ => new XElement(
                    "system-out",
                    string.Join(
                        '\n',
                        result.Findings.Select(finding =>
                            SafeText.Of($"{ResultGroups.Label(finding.Kind)} {finding.Id}: {finding.Summary}")
                        )
                    )
                ),
            }
        );

    private static XElement Case(string error) =>
        new(
            "testcase",
            Attribute("classname", "errors"),
            Attribute("name", error.Split('\n')[0]),
            new XElement("error", Attribute("type", "input"), Attribute("message", error))
        );

    private static XAttribute Attribute(string name, string text) => new(name, SafeText.Of(text));
}
