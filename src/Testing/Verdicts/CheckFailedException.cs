using ServiceLaunch.Reports;
using ServiceLaunch.Results;

namespace ServiceLaunch;

/// <summary>
/// A run goes wrong, and the message shows it step by step. If your code or your assertion threw, that is the
/// <see cref="Exception.InnerException"/>, with its own stack trace.
/// </summary>
public sealed class CheckFailedException : Exception
{
    private static readonly string[] SimulatorFrames =
    [
        " ServiceLaunch.Library.",
        " ServiceLaunch.StandIn.",
        " System.Threading.ExecutionContext.Run",
    ];

    private readonly string? note;

    internal CheckFailedException(string message)
        : base(message) { }

    internal CheckFailedException(string message, Exception? original, string token)
        : base(message, original) => Token = token;

    internal CheckFailedException(
        Finding finding,
        Exception? original,
        int steps,
        string? token = null,
        string? note = null
    )
        : base(null, original) => (Finding, Steps, Token, this.note) = (finding, steps, token, note);

    /// <summary>
    /// Give it to <see cref="Interleavings.Replay"/> to make just this run. Null if the failure did not come from a
    /// search of C# code.
    /// </summary>
    public string? Token { get; }

    // A search drops most failures unread, so the text is made on demand.

    /// <inheritdoc/>
    public override string Message => Finding is null ? base.Message : field ??= Describe(Finding);

    internal Finding? Finding { get; }

    internal int Steps { get; }

    /// <summary>What the run made up, such as an answer of a part of Android that is not modelled.</summary>
    internal IReadOnlyList<string> Assumptions { get; init; } = [];

    internal CheckFailedException With(string token, string note) =>
        new(Finding!, InnerException, Steps, token, note) { Assumptions = Assumptions };

    private string Describe(Finding finding)
    {
        // The frames below the user's own are the simulator's.
        var original = InnerException
            ?.ToString()
            .Split('\n')
            .Where(line => !SimulatorFrames.Any(frame => line.Contains(frame, StringComparison.Ordinal)))
            ?? [];
        var text = TextReport.Of(finding with { Details = [.. finding.Details, .. original] });
        return Token is null ? text : $"{text}\n  {note}";
    }
}
