using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace ServiceLaunch.Tests.Runtime;

/// <summary>A fact of <see cref="Platform"/> that has another value at one level than at the level before.</summary>
internal sealed record LevelChange(
    int Api,
    string Fact,
    object? Value,
    string Meaning,
    string Method,
    List<string> Specs
)
{
    /// <summary>Found by asking every level for every fact. The words are those of the fact's comment.</summary>
    public static readonly IReadOnlyList<LevelChange> All = Find();

    private static List<LevelChange> Find()
    {
        var comments = XDocument
            .Load(Path.ChangeExtension(typeof(Platform).Assembly.Location, "xml"))
            .Descendants("member")
            .ToDictionary(member => member.Attribute("name")!.Value);
        var changes =
            from api in Platform.Levels.Skip(1)
            from fact in typeof(Platform).GetProperties().OrderBy(fact => fact.Name, StringComparer.Ordinal)
            let value = fact.GetValue(Platform.Watched(api))
            where fact.Name != nameof(Platform.Api) && !Equals(value, fact.GetValue(Platform.Watched(api - 1)))
            let comment = comments[$"P:{typeof(Platform).FullName}.{fact.Name}"]
            select new LevelChange(
                api,
                fact.Name,
                value,
                Text(comment, "summary"),
                Text(comment, "remarks"),
                [.. comment.Elements("example").Select(spec => spec.Value)]
            );
        return [.. changes];
    }

    private static string Text(XElement comment, string tag) =>
        Regex.Replace(comment.Element(tag)!.Value, @"\s+", " ").Trim();
}
