using ServiceLaunch.Runtime;

namespace ServiceLaunch.Library;

/// <summary>
/// A service, receiver or connection of the user's, whichever API it is written against: this package's own types, or
/// the stand-in for .NET for Android.
/// </summary>
internal interface IComponent
{
    /// <summary>The user's object.</summary>
    object Target { get; }

    /// <summary>Makes a callback, and puts what it returns into the invocation.</summary>
    void Call(HostedProcess process, Invocation invocation);
}
