using ServiceLaunch.Input;
using ServiceLaunch.Tests.Reports;

namespace ServiceLaunch.Tests.Runtime;

public class RuleDocumentTests
{
    [Fact]
    public void The_page_lists_each_rule_and_defect_as_the_catalogue_has_it()
    {
        var rules = Rule.All.Select(rule =>
            $"| `{rule.Id}` | {rule.Sentence} | {(rule.NeedsOnlyEvents ? "yes" : "no")} |\n"
        );
        var defects = Defect.All.Select(defect =>
            $"| `{defect.Id}` | {LevelRanges.Of(defect.Levels)} | {defect.Cause}{Sighting(defect)} | {defect.Avoidance} | {string.Join(", ", defect.Breaks.Select(rule => $"`{rule.Id}`"))} |\n"
        );
        Document.AssertCurrent("docs/reference/rules.md", "(?s)(?<=<!-- generated -->\n).+", _ =>
            $"\n## Rules\n\n| id | rule | judges any implementation by its events |\n|---|---|---|\n{string.Concat(rules)}"
            + $"\n## Platform defects\n\n| id | levels | cause | how an app avoids it | breaks |\n|---|---|---|---|---|\n{string.Concat(defects)}"
        );
    }

    private static string Sighting(Defect defect) =>
        defect.WasSeenOnDevice ? " **Seen in the logs of real devices.**" : "";
}
