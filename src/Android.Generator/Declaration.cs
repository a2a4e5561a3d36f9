using System.Text.RegularExpressions;

namespace ServiceLaunch.Generator;

/// <summary>A line taken apart: <c>[behavior] [modifiers] text [since LEVEL] [=> code]</c>.</summary>
internal sealed partial record Declaration(
    Line Line,
    Behavior? Behavior,
    string[] Modifiers,
    string Text,
    string? Since,
    string? Code
)
{
    public bool IsStatic => Has("static");

    public static Declaration Of(Line line)
    {
        var groups = Form().Match(line.Text).Groups;
        return new(
            line,
            Optional("behavior") is { } word ? Enum.Parse<Behavior>(word, ignoreCase: true) : null,
            [.. groups["modifier"].Captures.Select(capture => capture.Value)],
            groups["text"].Value,
            Optional("since"),
            Optional("code")
        );

        string? Optional(string name) => groups[name].Success ? groups[name].Value : null;
    }

    public bool Has(string modifier) => Modifiers.Contains(modifier);

    /// <summary>Tells the compiler where its errors in the code that follows belong.</summary>
    public string LineDirective => $"#line {Line.Number} \"{Line.File}\"\n";

    [GeneratedRegex(
        @"^((?<behavior>gap|inert|idle) )?((?<modifier>protected|static|abstract|sealed|override|partial|final) )*"
            + @"(?<text>.*?)( since (?<since>\d+))?( => (?<code>.*))?$"
    )]
    private static partial Regex Form();
}
