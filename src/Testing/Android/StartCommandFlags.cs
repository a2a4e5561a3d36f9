namespace ServiceLaunch.Android;

/// <summary>Why a start is delivered again.</summary>
[Flags]
public enum StartCommandFlags
{
    /// <summary>OnStartCommand returned RedeliverIntent for it, and the process died before it was finished.</summary>
    Redelivery = 1,

    /// <summary>The process died before OnStartCommand returned.</summary>
    Retry = 2,
}
