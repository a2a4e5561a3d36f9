using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using ServiceLaunch.Reports;

namespace ServiceLaunch.Cli;

/// <summary>All that a command knows of its surroundings, so that a test can give it others.</summary>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error)
{
    /// <summary>Nothing is wrapped for a pipe.</summary>
    public int Width { get; init; } = Page.Unbounded;

    public bool HasColour { get; init; }

    /// <summary>Whether someone types the input, and so needs to be told that it is awaited.</summary>
    public bool ReadsKeyboard { get; init; }

    /// <summary>
    /// From this call on, Ctrl-C cancels the token instead of ending the process. A second Ctrl-C still ends it.
    /// </summary>
    public Func<CancellationToken> CatchInterrupt { get; init; } = () => CancellationToken.None;

    /// <summary>Whether the reader of the output has gone.</summary>
    public Func<bool> IsOutputBroken { get; init; } = () => false;

    public static Terminal OfProcess()
    {
        var isScreen = !Console.IsOutputRedirected;
        if (OperatingSystem.IsWindows() && (isScreen || !Console.IsErrorRedirected))
            UseUtf8UntilExit();
        return new(
            Console.OpenStandardInput(),
            Console.OpenStandardOutput(),
            new StreamWriter(Console.OpenStandardError()) { AutoFlush = true }
        )
        {
            Width = isScreen && Console.WindowWidth > 0 ? Console.WindowWidth : Page.Unbounded,
            ReadsKeyboard = !Console.IsInputRedirected,
            HasColour =
                isScreen
                && AllowsColour(Environment.GetEnvironmentVariable)
                && (!OperatingSystem.IsWindows() || Colours.AreUnderstood()),
            IsOutputBroken = OutputPipe.IsBroken,
            CatchInterrupt = CatchCancelKey,
        };
    }

    public static bool AllowsColour(Func<string, string?> environment) =>
        string.IsNullOrEmpty(environment("NO_COLOR")) && environment("TERM") != "dumb";

    /// <summary>Writes the text as it is. Text that holds a user's words goes on a <see cref="Page"/>.</summary>
    public void Write(string text)
    {
        Output.Write(Encoding.UTF8.GetBytes(text));
        Output.Flush();
    }

    public void Write(Page page) => Write(HasColour ? Colours.Paint(page) : page.ToString());

    public void Write(JsonNode json)
    {
        using (var writer = new Utf8JsonWriter(Output))
            json.WriteTo(writer);
        Write("\n");
    }

    /// <summary>
    /// Only the message's own line breaks are kept, and what follows one is indented so that it cannot pass for another
    /// message.
    /// </summary>
    public void WriteError(string message)
    {
        var lines = message.TrimEnd().Split('\n').Select(line => SafeText.Of(line.TrimEnd('\r')));
        try
        {
            Error.WriteLine($"error: {string.Join("\n  ", lines)}");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say it, and the exit code still tells.
        }
    }

    /// <summary>The code page belongs to the console, which outlives the process.</summary>
    private static void UseUtf8UntilExit()
    {
        var before = Console.OutputEncoding;
        Console.OutputEncoding = Encoding.UTF8;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = before;
    }

    private static CancellationToken CatchCancelKey()
    {
        var interrupt = new CancellationTokenSource();
        Console.CancelKeyPress += (_, press) =>
        {
            press.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        };
        return interrupt.Token;
    }
}
