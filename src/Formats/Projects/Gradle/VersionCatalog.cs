using ServiceLaunch.Input;
using ServiceLaunch.Manifests;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>A version catalog such as gradle/libs.versions.toml, as dotted keys and their values.</summary>
internal sealed class VersionCatalog
{
    private readonly Dictionary<string, Origin> values = new(StringComparer.OrdinalIgnoreCase);
    private readonly string path;

    public VersionCatalog(string text, string path)
    {
        this.path = path;
        var document = Parse(text, path);
        foreach (var pair in document.KeyValues)
            Add("", pair);
        foreach (var table in document.Tables)
        {
            foreach (var pair in table.Items)
                Add($"{KeyOf(table.Name!)}.", pair);
        }
    }

    /// <summary>The version of Android's Gradle plugin, if the catalog has it.</summary>
    public string? PluginVersion =>
        values
            .Where(entry => entry.Value.Value is "com.android.application" or "com.android.tools.build:gradle")
            .Select(entry => entry.Key[..Math.Max(0, entry.Key.LastIndexOf('.'))])
            .Select(key => Find($"{key}.version") ?? Version(Find($"{key}.version.ref")?.Value ?? ""))
            .FirstOrDefault()
            ?.Value;

    public Origin? Version(string alias) =>
        Find($"versions.{alias}") ?? Find($"versions.{alias}.strictly") ?? Find($"versions.{alias}.require");

    public string? PluginId(string alias) =>
        (Find($"plugins.{alias}.id") ?? Find($"plugins.{alias}"))?.Value?.Split(':')[0];

    /// <summary>The coordinates of a library, which start with its group.</summary>
    public string? Library(string alias) =>
        (Find($"libraries.{alias}.module") ?? Find($"libraries.{alias}.group") ?? Find($"libraries.{alias}"))?.Value;

    private static DocumentSyntax Parse(string text, string path)
    {
        try
        {
            return SyntaxParser.ParseStrict(text, path);
        }
        catch (TomlException e)
        {
            var first = e.Diagnostics.FirstOrDefault();
            throw new InputException(
                new(path, first?.Span.Start.Line + 1 ?? 0),
                $"not valid TOML: {first?.Message ?? e.Message}"
            );
        }
    }

    private static string KeyOf(KeySyntax key) =>
        string.Join(
            '.',
            key.DotKeys.Select(dotted => dotted.Key)
                .Prepend(key.Key)
                .Select(part => part is BareKeySyntax bare ? bare.Key?.Text : (part as StringValueSyntax)?.Value)
        );

    /// <summary>Gradle takes '-', '_' and '.' in an alias for the same.</summary>
    private static string Normal(string key) => key.Replace('-', '.').Replace('_', '.');

    private Origin? Find(string key) => values.GetValueOrDefault(Normal(key));

    private void Add(string prefix, KeyValueSyntax pair)
    {
        var key = prefix + KeyOf(pair.Key!);
        if (pair.Value is StringValueSyntax text)
            values[Normal(key)] = new(text.Value, new(path, pair.Span.Start.Line + 1));
        if (pair.Value is not InlineTableSyntax table)
            return;
        foreach (var item in table.Items)
            Add($"{key}.", item.KeyValue!);
    }
}
