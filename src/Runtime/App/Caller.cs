namespace ServiceLaunch.Runtime;

/// <summary>Who makes a call: the process, the package whose context it uses, and the service if it is one.</summary>
internal readonly record struct Caller(
    ProcessRecord Process,
    InstalledApp App,
    ServiceInstance? Instance,
    CallContext Context,
    bool IsReceiver = false
);
