namespace ServiceLaunch.Generator;

/// <summary>One declaration of an .api file, with those that are indented below it.</summary>
internal sealed record Line(string File, int Number, string Text)
{
    private const int Indent = 4;

    public List<Line> Children { get; } = [];

    /// <summary>
    /// The lines that are not indented. One that is indented by two more spaces continues the one before.
    /// </summary>
    public static List<Line> Read(string path)
    {
        List<List<Line>> open =
        [
            [],
        ];
        foreach (var (index, raw) in System.IO.File.ReadLines(path).Index())
        {
            var line = new Line(Path.GetFullPath(path), index + 1, raw.Trim());
            if (line.Text is "" or ['#', ..])
                continue;
            var (depth, extra) = Math.DivRem(raw.Length - raw.TrimStart().Length, Indent);
            if (depth >= open.Count || (extra > 0 && open[depth].Count == 0))
                throw line.Error("it is indented too far");
            var siblings = open[depth];
            if (extra > 0)
                siblings[^1] = siblings[^1] with { Text = $"{siblings[^1].Text} {line.Text}" };
            else
                siblings.Add(line);
            open = [.. open.Take(depth + 1), siblings[^1].Children];
        }

        return open[0];
    }

    /// <summary>In the form that MSBuild shows as an error.</summary>
    public FormatException Error(string cause) => new($"{File}({Number}): error API001: {cause}: {Text}");
}
