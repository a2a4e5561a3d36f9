namespace ServiceLaunch.Model;

/// <summary>When removing a connection takes its service off the pending list.</summary>
internal enum PendingWithdrawal
{
    Never,
    OnAnyUnbind,
    OnLastUnbind,
    OnLastUnbindUnlessStarted,
}
