using System.Text.RegularExpressions;
using ServiceLaunch.Manifests;

namespace ServiceLaunch.Projects.Modules;

/// <summary>
/// Looks up <c>@bool/x</c>, <c>@string/x</c> and <c>@integer/x</c> in the resource folders of an app.
/// </summary>
/// <param name="files">The project's files.</param>
/// <param name="folders">Folders such as src/main/res, from the highest priority down.</param>
internal sealed partial class ValueResources(ProjectFiles files, IReadOnlyList<string> folders)
{
    private ILookup<string, (Origin Origin, bool IsQualified)>? values;

    /// <summary>Null too if the value depends on the device, as one under values-v26 does.</summary>
    public Origin? Find(string key)
    {
        if (!key.Contains('/'))
            return null;
        values ??= Read().ToLookup(each => each.Key, each => (each.Origin, each.IsQualified));
        var plain = values[key].FirstOrDefault(each => !each.IsQualified).Origin;
        var isFixed = values[key].All(each => !each.IsQualified || each.Origin.Value == plain?.Value);
        return isFixed && plain?.Value is not ['@', ..] ? plain : null;
    }

    [GeneratedRegex(
        """<!--(?s:.*?)(?:-->|\z)|<(bool|string|integer)\s[^<>]{0,200}?\bname\s*=\s*["']([\w.]+)["'][^<>]{0,200}>([^<]*)</"""
    )]
    private static partial Regex CommentOrValue();

    [GeneratedRegex(@"\Avalues(-v\d+|-television|-watch)?\z")]
    private static partial Regex ValuesFolder();

    private IEnumerable<(string Key, Origin Origin, bool IsQualified)> Read()
    {
        var valueFolders = folders
            .SelectMany(files.FoldersIn)
            .Where(each => ValuesFolder().IsMatch(Path.GetFileName(each)));
        foreach (var path in valueFolders.SelectMany(files.In).Where(path => Path.GetExtension(path) == ".xml"))
        {
            var (text, line, counted) = (files.Read(path), 1, 0);
            var isQualified = Path.GetFileName(Path.GetDirectoryName(path)) != "values";
            foreach (var match in CommentOrValue().Matches(text).Where(match => match.Groups[1].Success))
            {
                line += text.AsSpan(counted, match.Index - counted).Count('\n');
                counted = match.Index;
                var origin = new Origin(match.Groups[3].Value.Trim().Trim('"'), new(path, line));
                yield return ($"{match.Groups[1]}/{match.Groups[2]}", origin, isQualified);
            }
        }
    }
}
