using ServiceLaunch.Results;

namespace ServiceLaunch;

/// <summary>
/// One way in which a service goes wrong, with the shortest run to it. <see cref="ToString"/> shows the run.
/// </summary>
public sealed class ServiceCrash
{
    internal ServiceCrash(CheckFailedException failure)
    {
        Failure = failure;
        var frame = AppFrames.Of(failure.InnerException);
        (File, Line) = (frame?.GetFileName(), frame?.GetFileLineNumber() is > 0 and var line ? line : null);
    }

    /// <summary>One line, such as "com.example crashes with NullReferenceException at Sync.cs:12".</summary>
    public string Summary => Finding.Summary + AppFrames.Describe(Exception);

    /// <summary>What the app's code threw. Null if it was the system that ended the process.</summary>
    public Exception? Exception => Failure.InnerException;

    /// <summary>The source file of the innermost frame of the app.</summary>
    public string? File { get; }

    /// <summary>The line in <see cref="File"/>.</summary>
    public int? Line { get; }

    /// <summary>Give it to <see cref="ServiceSearch.Replay"/> to make just this run.</summary>
    public string Token => Failure.Token!;

    /// <summary>What the search made up on the way. If there is any, check that the app can really get there.</summary>
    public IReadOnlyList<string> Assumptions => Failure.Assumptions;

    internal CheckFailedException Failure { get; }

    private Finding Finding => Failure.Finding!;

    /// <inheritdoc/>
    public override string ToString() => Failure.Message;
}
