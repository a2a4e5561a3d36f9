namespace ServiceLaunch;

/// <summary>
/// A bound was hit, or the app used something that is not modelled, before any failure was found. So the test has
/// neither passed nor failed.
/// </summary>
public sealed class InconclusiveException : Exception
{
    internal InconclusiveException(string message)
        : base(message) { }

    /// <summary>Whether the app used something that is not modelled, and it was no bound that ended the run.</summary>
    internal bool IsGap { get; init; }
}
