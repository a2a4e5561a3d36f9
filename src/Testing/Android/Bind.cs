namespace ServiceLaunch.Android;

/// <summary>The flags of BindService that are simulated.</summary>
[Flags]
public enum Bind
{
    /// <summary>Connects only while something else keeps the service running.</summary>
    None = 0,

    /// <summary>Creates the service, and keeps it for as long as the binding lasts.</summary>
    AutoCreate = 1,

    /// <summary>The binding does not take the service's process out of the background.</summary>
    NotForeground = 4,

    /// <summary>The service's process gains no importance from the client.</summary>
    WaivePriority = 32,
}
