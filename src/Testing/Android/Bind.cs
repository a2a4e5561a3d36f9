namespace ServiceLaunch.Android;

/// <summary>The flags of BindService that are simulated.</summary>
[Flags]
public enum Bind
{
    /// <summary>Connects only while something else keeps the service running.</summary>
    None = 0,

    /// <summary>Creates the service, and keeps it for as long as the binding lasts.</summary>
    AutoCreate = 1,
}
