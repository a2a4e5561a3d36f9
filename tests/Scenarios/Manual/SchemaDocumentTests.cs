using System.Text.RegularExpressions;
using ServiceLaunch.Tests.Reports;

namespace ServiceLaunch.Tests.Manual;

/// <summary>Adds new names to the schema's lists, so that a contributor need not find each of them.</summary>
public class SchemaDocumentTests
{
    private const string Schema = "schema/spec.schema.json";

    [Fact]
    public void The_schema_lists_each_rule_defect_and_step_about_an_app() =>
        Document.AssertCurrent(Schema, "(?s).+", whole => WithNewSteps(WithNewIds(whole.Value)));

    private static string WithNewIds(string schema)
    {
        var ids = Defect.All.Select(defect => defect.Id).Concat(Rule.All.Select(rule => rule.Id));
        var added = ids.Where(id => !Has(schema, id)).Select(id => $",\n        \"{id}\"");
        return Regex.Replace(schema, """(?<="report": \{\s*"enum": \[[^\]]*")(?=\s*\])""", string.Concat(added));
    }

    /// <summary>A step that takes only a package belongs wherever <c>restrict</c> is.</summary>
    private static string WithNewSteps(string schema)
    {
        foreach (var word in Enum.GetValues<Op>().Where(op => op.NamesPackage()).Select(Words.Word))
        {
            if (schema.Contains($"[\"{word}\"]", StringComparison.Ordinal))
                continue;
            schema = schema.Replace("\"restrict\",", $"\"restrict\", \"{word}\",", StringComparison.Ordinal);
            schema = AddLine(schema, "{\"required\": [\"restrict\"]}", $"{{\"required\": [\"{word}\"]}},");
            schema = AddLine(schema, "\"restrict\": {", $"\"{word}\": {{\"$ref\": \"#/$defs/onApp\"}},");
        }

        return schema;
    }

    private static bool Has(string schema, string word) => schema.Contains($"\"{word}\"", StringComparison.Ordinal);

    private static string AddLine(string text, string afterLineThatBegins, string line) =>
        Regex.Replace(text, $"(?m)^( *){Regex.Escape(afterLineThatBegins)}.*\n", found =>
            $"{found.Value}{found.Groups[1]}{line}\n"
        );
}
