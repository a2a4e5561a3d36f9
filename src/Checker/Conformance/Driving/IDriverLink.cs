using ServiceLaunch.Input;

namespace ServiceLaunch.Conformance;

/// <summary>The way to one running driver.</summary>
internal interface IDriverLink : IDisposable
{
    /// <summary>
    /// Sends one line and reads the reply. Throws <see cref="DriverException"/>, or <see cref="InputException"/> if the
    /// reply is not JSON.
    /// </summary>
    Node Ask(string request);

    /// <summary>Ends a driver that is broken, and returns what it left to explain itself.</summary>
    IEnumerable<string> Abandon();
}
