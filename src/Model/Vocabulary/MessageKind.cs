namespace ServiceLaunch.Model;

/// <summary>A message in the queue of a main thread.</summary>
internal enum MessageKind : byte
{
    Attach,
    BindApplication,
    CreateService,
    ServiceArgs,
    BindService,
    UnbindService,
    StopService,
    TimeoutService,
    TimeoutServiceForType,
    Receiver,
    ScheduleCrash,
    Connected,
    Death,
    CleanUpContext,

    /// <summary>Work that the app posted to its own main thread.</summary>
    Runnable,

    /// <summary>The rest of a message whose callback blocked.</summary>
    Resume,
}
