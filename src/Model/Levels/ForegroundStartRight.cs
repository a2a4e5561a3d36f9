namespace ServiceLaunch.Model;

/// <summary>Which processes give their app the right to start a foreground service.</summary>
internal enum ForegroundStartRight
{
    None,

    /// <summary>One that is top, hosts a foreground service, or is bound by one that is top.</summary>
    TopOrBoundByTop,

    /// <summary>Also one at the end of any chain of bindings from those.</summary>
    BoundForeground,

    /// <summary>The same, but a short service alone gives no right.</summary>
    Capability,
}
