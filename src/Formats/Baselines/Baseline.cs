using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using ServiceLaunch.Input;
using ServiceLaunch.Output;

namespace ServiceLaunch.Baselines;

/// <summary>The findings that a maintainer has accepted for now, and the file that lists them.</summary>
internal sealed class Baseline(IReadOnlySet<BaselineEntry> entries)
{
    public const int Version = 1;

    private const string Format = "servicelaunch-baseline";

    public static readonly Baseline Empty = new(new HashSet<BaselineEntry>());

    /// <summary>Has every finding. It stands for the baseline that is about to be written.</summary>
    public static readonly Baseline All = new(new HashSet<BaselineEntry>());

    public static readonly FileKind Kind = FileKind.Marked("a baseline", $"\"{Format}\"");

    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public IReadOnlySet<BaselineEntry> Entries => entries;

    public static Baseline Read(string path)
    {
        var documents = Parse(TextFile.Read(path, Limits.SpecBytes), path);
        if (
            documents is not [{ Map: not null } document]
            || new Fields(document) is not { } root
            || root["format"]?.Scalar != Format
        )
            throw new InputException(new(path), "this is not a baseline; --write-baseline makes one");
        if (root.Required("version") is var version && version.Integer(min: 1) > Version)
            throw version.Error($"this baseline has version {version.Text}, and this release reads up to {Version}");
        var findings = root.Required("findings").Items.Select(ReadEntry).ToHashSet();
        root.RejectUnknown();
        return new(findings);
    }

    public bool Has(BaselineEntry entry) => this == All || entries.Contains(entry);

    /// <summary>Sorted, with one entry to a line, so that changes to it merge and review well.</summary>
    public override string ToString()
    {
        var lines = entries.Select(entry => "\n    " + Json(entry)).Order(StringComparer.Ordinal);
        return $"{{\n  \"format\": \"{Format}\",\n  \"version\": {Version},\n  \"findings\": [{string.Join(',', lines)}\n  ]\n}}\n";
    }

    /// <summary>JSON is YAML, and that reader knows the line of each value.</summary>
    private static List<Node> Parse(string text, string path)
    {
        try
        {
            return YamlText.Parse(text, path);
        }
        catch (InputException e) when (e.Cause.StartsWith("not valid YAML", StringComparison.Ordinal))
        {
            throw new InputException(e.Location, "not valid JSON; mend it here, or write the baseline again");
        }
    }

    private static string Json(BaselineEntry entry)
    {
        var json = new JsonObject { ["cause"] = entry.Cause, ["service"] = entry.Service };
        if (entry.Detail is not null)
            json["detail"] = entry.Detail;
        return json.ToJsonString(Plain);
    }

    private static BaselineEntry ReadEntry(Node node)
    {
        var fields = new Fields(node);
        var entry = new BaselineEntry(
            fields.Required("cause").Word,
            fields.Required("service").Word,
            fields["detail"]?.Word
        );
        fields.RejectUnknown();
        return entry;
    }
}
