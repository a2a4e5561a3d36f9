namespace ServiceLaunch;

/// <summary>
/// Another implementation of Android's services, behind the driver protocol. If it is <see cref="IDisposable"/> it is
/// disposed.
/// </summary>
public interface IDriver
{
    /// <summary>
    /// Answers one JSON request with one JSON reply. It is called on the test's thread, with no timeout.
    /// </summary>
    string Answer(string request);
}
