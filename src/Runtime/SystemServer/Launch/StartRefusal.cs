namespace ServiceLaunch.Runtime;

/// <summary>Android answers a refused start with a component whose package is one of these marks.</summary>
internal enum StartRefusal
{
    None,

    /// <summary>"!"</summary>
    Denied,

    /// <summary>"!!"</summary>
    CannotBringUp,

    /// <summary>"?"</summary>
    InBackground,
}
