namespace ServiceLaunch;

/// <summary>
/// The app or the test body did not do the same again under the same schedule, so a search of it would prove nothing.
/// </summary>
public sealed class NondeterminismException : Exception
{
    internal NondeterminismException(string message)
        : base(message) { }
}
