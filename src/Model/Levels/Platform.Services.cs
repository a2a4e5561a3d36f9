namespace ServiceLaunch.Model;

// Starting, stopping and binding.
internal sealed partial class Platform
{
    /// <summary>
    /// A pending service that nobody needs any more is created and destroyed when its process attaches.
    /// </summary>
    /// <remarks>ActiveServices.attachApplicationLocked</remarks>
    public bool AttachStopsUnneededService => Since(24);

    /// <summary>Pending starts go in one call, so all of them count as delivered to a dead host.</summary>
    /// <remarks>ActiveServices.sendServiceArgsLocked</remarks>
    public bool SendsStartsTogether => Since(26);

    /// <summary>A removed task uses up a start id.</summary>
    /// <remarks>ActiveServices.cleanUpRemovedTaskLocked</remarks>
    public bool TaskRemovalTakesStartId => Before(28);

    /// <summary>A bring-down stops unbinding at the first call that fails.</summary>
    /// <remarks>ActiveServices.bringDownServiceLocked</remarks>
    public bool BringDownStopsAtDeadHost => Since(31);

    /// <summary>When an unbind takes a service off mPendingServices.</summary>
    /// <remarks>ActiveServices.removeConnectionLocked</remarks>
    public PendingWithdrawal UnbindWithdrawsPending =>
        Before(24) ? PendingWithdrawal.Never
        : Before(30) ? PendingWithdrawal.OnAnyUnbind
        : PendingWithdrawal.OnLastUnbind;

    /// <summary>A binder's death is reported only if the connection still holds that binder.</summary>
    /// <remarks>LoadedApk.ServiceDispatcher.doDeath</remarks>
    public bool DeathChecksCurrentBinder => Since(25);

    /// <summary>A bring-down gives each client onBindingDied.</summary>
    /// <remarks>LoadedApk.ServiceDispatcher.doConnected</remarks>
    public bool ReportsBindingDied => Since(26);

    /// <summary>A null binder gives each client onNullBinding.</summary>
    /// <remarks>LoadedApk.ServiceDispatcher.doConnected</remarks>
    public bool ReportsNullBinding => Since(28);

    /// <summary>onNullBinding follows onBindingDied.</summary>
    /// <remarks>LoadedApk.ServiceDispatcher.doConnected</remarks>
    public bool NullBindingFollowsBindingDied => Since(28) && Before(31);

    /// <summary>The most connections that one process may hold.</summary>
    /// <remarks>ActiveServices.bindServiceLocked</remarks>
    public int MaxConnectionsPerProcess => Since(34) ? 3000 : int.MaxValue;
}
