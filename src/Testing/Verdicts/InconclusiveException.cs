namespace ServiceLaunch;

/// <summary>A bound was hit before any failure was found, so the test has neither passed nor failed.</summary>
public sealed class InconclusiveException : Exception
{
    internal InconclusiveException(string message)
        : base(message) { }
}
