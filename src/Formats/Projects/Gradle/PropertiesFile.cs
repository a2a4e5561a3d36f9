using ServiceLaunch.Manifests;

namespace ServiceLaunch.Projects.Gradle;

/// <summary>Reads the keys and values of a Java properties file, such as gradle.properties.</summary>
internal static class PropertiesFile
{
    public static Dictionary<string, Origin> Parse(string text, string path)
    {
        var values = new Dictionary<string, Origin>();
        var lines = text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        for (var index = 0; index < lines.Length; index++)
        {
            if (lines[index] is "" or ['#' or '!', ..])
                continue;
            var first = index;
            while (lines[index].EndsWith('\\') && index + 1 < lines.Length)
                index++;
            var line = string.Concat(lines[first..(index + 1)].Select(part => part.TrimEnd('\\')));
            if (line.IndexOfAny(['=', ':', ' ', '\t']) is not (> 0 and var end))
                continue;
            var value = line[end..].TrimStart();
            value = value is ['=' or ':', .. var rest] ? rest.TrimStart() : value;
            values[line[..end]] = new(value.Replace("\\:", ":").Replace("\\=", "="), new(path, first + 1));
        }

        return values;
    }
}
