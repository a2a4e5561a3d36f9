namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>Where the signs of a cause name its service.</summary>
internal enum Naming
{
    /// <summary>In the message alone. A service in the frames is only the caller.</summary>
    Message,

    /// <summary>The service's own code failed, so its callback in the frames names it too.</summary>
    MessageOrFrames,

    /// <summary>They name only a client, a connection or an action.</summary>
    Nowhere,
}
