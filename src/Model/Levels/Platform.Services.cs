namespace ServiceLaunch.Model;

// Starting, stopping and binding.
internal sealed partial class Platform
{
    /// <summary>
    /// A pending service that nobody needs any more is created and destroyed when its process attaches.
    /// </summary>
    /// <remarks>ActiveServices.attachApplicationLocked</remarks>
    /// <example>specs/levels/stop-while-pending.yaml</example>
    public bool AttachStopsUnneededService => Since(24);

    /// <summary>Pending starts go in one call, so all of them count as delivered to a dead host.</summary>
    /// <remarks>ActiveServices.sendServiceArgsLocked</remarks>
    public bool SendsStartsTogether => Since(26);

    /// <summary>A removed task uses up a start id.</summary>
    /// <remarks>ActiveServices.cleanUpRemovedTaskLocked</remarks>
    /// <example>specs/tasks/start-id.yaml</example>
    public bool TaskRemovalTakesStartId => Before(28);

    /// <summary>A bring-down stops unbinding at the first call that fails.</summary>
    /// <remarks>ActiveServices.bringDownServiceLocked</remarks>
    public bool BringDownStopsAtDeadHost => Since(30);

    /// <summary>When an unbind takes a service off mPendingServices.</summary>
    /// <remarks>ActiveServices.removeConnectionLocked</remarks>
    /// <example>specs/levels/unbind-while-pending.yaml</example>
    public PendingWithdrawal UnbindWithdrawsPending =>
        Before(24) ? PendingWithdrawal.Never
        : Before(30) ? PendingWithdrawal.OnAnyUnbind
        : Before(35) ? PendingWithdrawal.OnLastUnbind
        : PendingWithdrawal.OnLastUnbindUnlessStarted;

    /// <summary>A binder's death is reported only if the connection still holds that binder.</summary>
    /// <remarks>LoadedApk.ServiceDispatcher.doDeath</remarks>
    /// <example>specs/levels/disconnect-after-unbind.yaml</example>
    public bool DeathChecksCurrentBinder => Since(25);

    /// <summary>A bring-down gives each client onBindingDied.</summary>
    /// <remarks>LoadedApk.ServiceDispatcher.doConnected</remarks>
    /// <example>specs/started-and-bound/binding-dies.yaml</example>
    public bool ReportsBindingDied => Since(26);

    /// <summary>A null binder gives each client onNullBinding.</summary>
    /// <remarks>LoadedApk.ServiceDispatcher.doConnected</remarks>
    /// <example>specs/binding/null-binder-holds-the-service.yaml</example>
    public bool ReportsNullBinding => Since(28);

    /// <summary>onNullBinding follows onBindingDied.</summary>
    /// <remarks>LoadedApk.ServiceDispatcher.doConnected</remarks>
    /// <example>specs/started-and-bound/binding-dies.yaml</example>
    public bool NullBindingFollowsBindingDied => Since(28) && Before(31);

    /// <summary>A process may hold at most 3,000 connections.</summary>
    /// <remarks>ActiveServices.bindServiceLocked</remarks>
    public bool LimitsConnections => Since(34);

    /// <summary>
    /// Two intents are equal if one only adds the package that their component implies, though they hash apart.
    /// </summary>
    /// <remarks>Intent.filterEquals</remarks>
    /// <example>specs/levels/implied-package.yaml</example>
    public bool FilterIgnoresImpliedPackage => Since(30) && Before(34);

    /// <summary>A service can run under the name of the app that binds it.</summary>
    /// <remarks>ActiveServices.retrieveServiceLocked</remarks>
    /// <example>specs/conditions/bind-external.yaml</example>
    public bool HasExternalServices => Since(24);

    /// <summary>The permission that BIND_TREAT_LIKE_ACTIVITY needs.</summary>
    /// <remarks>ActiveServices.bindServiceLocked</remarks>
    /// <example>specs/levels/activity-permission.yaml</example>
    public string ActivityManagementPermission =>
        AndroidPermissions.Prefix + (Since(31) ? "MANAGE_ACTIVITY_TASKS" : "MANAGE_ACTIVITY_STACKS");

    /// <summary>An app finds the services of another only if its manifest asks to see it.</summary>
    /// <remarks>AppsFilter.shouldFilterApplication</remarks>
    /// <example>specs/conditions/unseen-package.yaml</example>
    public bool HidesPackages => Since(30);

    /// <summary>The service of an unseen app is not found even while it has a record.</summary>
    /// <remarks>ActiveServices.retrieveServiceLocked</remarks>
    /// <example>specs/conditions/unseen-package.yaml</example>
    public bool HidesRunningServices => Since(31);

    /// <summary>A start or bind during an update is parked, and not refused.</summary>
    /// <remarks>ActiveServices.deferServiceBringupIfFrozenLocked</remarks>
    /// <example>specs/conditions/update-in-progress.yaml</example>
    public bool ParksCallsDuringUpdate => Since(31);

    /// <summary>
    /// The Application is made before the service's class is instantiated, and a failure of either is reported once.
    /// </summary>
    /// <remarks>ActivityThread.handleCreateService</remarks>
    /// <example>specs/launch/14-cannot-instantiate.yaml</example>
    public bool MakesApplicationBeforeService => Since(30);
}
