namespace ServiceLaunch.Model;

internal enum ConnectionTrigger : byte
{
    Bind,
    Unbind,

    // In the order of EventKind.
    OnServiceConnected,
    OnServiceDisconnected,
    OnBindingDied,
    OnNullBinding,
}
