using ServiceLaunch.Reports;
using Spectre.Console;

namespace ServiceLaunch.Cli;

/// <summary>
/// The only class that names Spectre.Console, so that a run into a pipe never spends time loading it.
/// </summary>
internal static class Colours
{
    /// <summary>On Windows, asking also switches the console's virtual-terminal mode on, if it has one.</summary>
    public static bool AreUnderstood() => AnsiConsole.Profile.Capabilities.Ansi;

    public static string Paint(Page page)
    {
        using var painted = new StringWriter();
        var console = AnsiConsole.Create(
            new()
            {
                Ansi = AnsiSupport.Yes,
                ColorSystem = ColorSystemSupport.Legacy,
                Out = new AnsiConsoleOutput(painted),
            }
        );

        // The page is wrapped already.
        console.Profile.Width = int.MaxValue;
        foreach (var line in page.Lines)
        {
            foreach (var span in line)
                console.Write(new Text(span.Text, StyleOf(span.Tone)));
            console.WriteLine();
        }

        return painted.ToString();
    }

    private static Style StyleOf(Tone tone) =>
        tone switch
        {
            Tone.Faint => new(decoration: Decoration.Dim),
            Tone.Strong => new(decoration: Decoration.Bold),
            Tone.Good => new(Color.Green),
            Tone.Warning => new(Color.Olive),
            Tone.Bad => new(Color.Maroon, decoration: Decoration.Bold),
            _ => Style.Plain,
        };
}
