namespace ServiceLaunch.Model;

/// <summary>The triggers of <see cref="ConnectionMachine"/>.</summary>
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
