namespace ServiceLaunch.Conformance;

/// <summary>
/// The faults that plug-in frameworks and test doubles are known to have, each with the rule of Android that it breaks.
/// <see cref="Signatures"/> says how each is recognised.
/// </summary>
internal static class KnownCauses
{
    private const string NeededRule =
        "A service lives for as long as it is started or has a client with BIND_AUTO_CREATE, and no longer (ActiveServices.isServiceNeededLocked).";

    private const string QueueRule =
        "A process gets its callbacks in the order that the system sent them (ActivityThread.H).";

    // When callbacks run

    public static readonly Cause CallbacksInsideCall = new(
        "callbacks-inside-call",
        "a callback runs before the call that causes it has returned",
        "Callbacks are queued for the main thread, so they come after the call returns (ActivityThread.H)."
    );
    public static readonly Cause DestroyOvertakesStart = new(
        "destroy-overtakes-start",
        "onDestroy comes before an onStartCommand that was sent earlier",
        QueueRule
    );
    public static readonly Cause DestroyTooEarly = new(
        "destroy-too-early",
        "onDestroy comes before other callbacks that are due first",
        "Clients are told, and onUnbind is sent, before onDestroy (ActiveServices.bringDownServiceLocked)."
    );
    public static readonly Cause CreateTooLate = new(
        "create-too-late",
        "a service gets another callback before onCreate",
        "onCreate is sent first, then each onBind, then each onStartCommand (ActiveServices.realStartServiceLocked)."
    );
    public static readonly Cause ClientCallbackOrder = new(
        "client-callback-order",
        "a connection's callback comes out of order",
        "A connection's callbacks wait in the same queue as all else on its main thread (LoadedApk.ServiceDispatcher)."
    );
    public static readonly Cause CallbackOrder = new("callback-order", "callbacks come out of order", QueueRule);

    // Starting

    public static readonly Cause StartIds = new(
        "start-ids",
        "onStartCommand gets the wrong start id",
        "Each life of each service counts its own starts from 1 (ServiceRecord.makeNextStartId)."
    );
    public static readonly Cause StartIntent = new(
        "start-intent",
        "onStartCommand gets the wrong intent",
        "It gets the intent as it was sent, with its extras, or null on a sticky restart (ActiveServices.sendServiceArgsLocked)."
    );
    public static readonly Cause StartReturnsWrongName = new(
        "start-result",
        "startService returns the wrong name",
        "It returns the name of the service that the intent resolves to, or null (ActiveServices.startServiceLocked)."
    );
    public static readonly Cause StopDropsStart = new(
        "stop-drops-start",
        "a stop cancels an onStartCommand that was already on its way",
        "A start that was sent to a running process is delivered, whatever follows it (ActiveServices.sendServiceArgsLocked)."
    );
    public static readonly Cause MissingServiceRuns = new(
        "missing-service-runs",
        "a service that is disabled or not declared is taken to exist",
        "An intent that resolves to no enabled service does nothing, and gives null or false (ActiveServices.retrieveServiceLocked)."
    );
    public static readonly Cause IntentFilterIgnored = new(
        "intent-filter-ignored",
        "an intent without a component does not find its service",
        "An intent with a package is matched against the intent filters of its services (ActiveServices.retrieveServiceLocked)."
    );
    public static readonly Cause ImplicitIntentAccepted = new(
        "implicit-intent-accepted",
        "an intent with neither component nor package is accepted",
        "From target SDK 21 it throws IllegalArgumentException (ContextImpl.validateServiceIntent)."
    );
    public static readonly Cause PermissionIgnored = new(
        "permission-ignored",
        "a call that Android forbids does not throw SecurityException",
        "Another uid needs the service to be exported and must hold its permission; a foreground service needs its own (ActiveServices.retrieveServiceLocked, setServiceForegroundInnerLocked)."
    );

    // Stopping

    public static readonly Cause OldStartIdStops = new(
        "old-start-id-stops",
        "stopSelf stops the service though the start id is not the latest",
        "stopSelf with any start id but the latest stops nothing (ActiveServices.stopServiceTokenLocked)."
    );
    public static readonly Cause StopDestroysBound = new(
        "stop-destroys-bound",
        "a stop destroys a service that a client still holds",
        NeededRule
    );
    public static readonly Cause StopDoesNotDestroy = new(
        "stop-does-not-destroy",
        "a service that nobody needs outlives a stop",
        NeededRule
    );
    public static readonly Cause StopSelfDoesNotDestroy = new(
        "stop-self-does-not-destroy",
        "a service that nobody needs outlives its stopSelf",
        "stopSelf with no start id, or the latest, stops the service as stopService does (ActiveServices.stopServiceTokenLocked)."
    );
    public static readonly Cause WeakBindOutlastsStop = new(
        "weak-bind-outlasts-stop",
        "a client without BIND_AUTO_CREATE keeps a stopped service alive",
        NeededRule
    );
    public static readonly Cause BoundStopReturnsFalse = new(
        "bound-stop-returns-false",
        "a stop returns false for a service that has clients",
        "It returns true whenever the service has a record, even if that stays (ActiveServices.stopServiceLocked)."
    );
    public static readonly Cause IdleStopReturnsTrue = new(
        "idle-stop-returns-true",
        "stopService returns true for a service that is not running",
        "It returns false if the service has no record, as after an earlier stop (ActiveServices.stopServiceLocked)."
    );

    // Binding

    public static readonly Cause WeakBindCreates = new(
        "weak-bind-creates",
        "a bind without BIND_AUTO_CREATE creates the service",
        "Such a client waits until something else creates the service (ActiveServices.bindServiceLocked)."
    );
    public static readonly Cause OneBindForAllIntents = new(
        "one-bind-for-all-intents",
        "a second, different intent gets no onBind of its own",
        "onBind is called once for each intent that differs in more than its extras (ServiceRecord.retrieveAppBindingLocked)."
    );
    public static readonly Cause BindForEachClient = new(
        "bind-for-each-client",
        "onBind is called again for a further client of the same intent",
        "The binder of the first onBind is kept for all clients of that intent (ActiveServices.requestServiceBindingLocked)."
    );
    public static readonly Cause ExtrasSplitBinding = new(
        "extras-split-binding",
        "an intent that differs only in its extras gets an onBind of its own",
        "Intents are compared without their extras, so both share one binding (Intent.FilterComparison)."
    );
    public static readonly Cause NoRebind = new(
        "no-rebind",
        "onRebind is not called though onUnbind returned true",
        "After such an onUnbind the next client causes onRebind, not onBind (ActiveServices.unbindFinishedLocked)."
    );
    public static readonly Cause BindAfterUnbind = new(
        "bind-after-unbind",
        "the service is told of a new client though onUnbind returned false",
        "After such an onUnbind a client gets the kept binder, with no onBind or onRebind (ActiveServices.bindServiceLocked)."
    );
    public static readonly Cause BindIntent = new(
        "bind-intent",
        "onBind, onRebind or onUnbind gets the wrong intent",
        "All three get the first intent that was bound, of those that differ only in extras (IntentBindRecord)."
    );
    public static readonly Cause NullBindingUntold = new(
        "null-binding-untold",
        "a client is not told of a null binder",
        "From API 28 a client gets onNullBinding if onBind returns null (LoadedApk.ServiceDispatcher.doConnected)."
    );
    public static readonly Cause NullBinderConnects = new(
        "null-binder-connects",
        "a client is connected though the binder is null",
        "onServiceConnected is only for a binder that is not null (LoadedApk.ServiceDispatcher.doConnected)."
    );
    public static readonly Cause BindingDeathUntold = new(
        "binding-death-untold",
        "a client is not told that its binding has died",
        "From API 26 the clients of a service that is brought down get onBindingDied, and at 28 then onNullBinding (ActiveServices.bringDownServiceLocked)."
    );

    // Unbinding

    public static readonly Cause UnbindDestroysStarted = new(
        "unbind-destroys-started",
        "an unbind destroys a service that is started",
        NeededRule
    );
    public static readonly Cause EarlierStopCounts = new(
        "earlier-stop-counts",
        "an unbind destroys a service that was stopped and then started again",
        "A start undoes every stop before it (ActiveServices.startServiceLocked)."
    );
    public static readonly Cause UnbindDestroysBound = new(
        "unbind-destroys-bound",
        "an unbind destroys a service that another client still holds",
        NeededRule
    );
    public static readonly Cause UnbindDoesNotDestroy = new(
        "unbind-does-not-destroy",
        "a service that nobody needs outlives its last unbind",
        NeededRule
    );
    public static readonly Cause WeakBindKeepsAlive = new(
        "weak-bind-keeps-alive",
        "a client without BIND_AUTO_CREATE keeps the service alive after the others have gone",
        NeededRule
    );
    public static readonly Cause NullBinderLeaks = new(
        "null-binder-leaks",
        "a service with a null binder is not released by its last unbind",
        "A binding counts whether or not its binder is null (ActiveServices.removeConnectionLocked)."
    );
    public static readonly Cause UnbindForEachClient = new(
        "unbind-for-each-client",
        "onUnbind is called while the intent still has a client",
        "onUnbind comes when the last client of an intent has gone (ActiveServices.removeConnectionLocked)."
    );
    public static readonly Cause DestroySkipsUnbind = new(
        "destroy-skips-unbind",
        "a service that is destroyed with clients left gets no onUnbind",
        "Each intent that is still bound gets onUnbind before onDestroy (ActiveServices.bringDownServiceLocked)."
    );
    public static readonly Cause UnbindDisconnects = new(
        "unbind-disconnects",
        "a client gets onServiceDisconnected for its own unbind",
        "onServiceDisconnected is only for a service that is lost; an unbind is silent (LoadedApk.forgetServiceDispatcher)."
    );
    public static readonly Cause CallbackAfterUnbind = new(
        "connects-after-unbind",
        "a connection is connected after it has been unbound",
        "An unbind drops what is still queued for the connection (LoadedApk.ServiceDispatcher.doForget)."
    );
    public static readonly Cause StrayUnbindAccepted = new(
        "stray-unbind-accepted",
        "an unbind of a connection that is not bound does not throw",
        "It throws IllegalArgumentException: Service not registered (LoadedApk.forgetServiceDispatcher)."
    );

    // Deaths

    public static readonly Cause StickyForgotten = new(
        "sticky-forgotten",
        "a started service is not restarted after its process dies",
        "It is restarted after a delay, unless it returned START_NOT_STICKY and has no start outstanding (ActiveServices.killServicesLocked)."
    );
    public static readonly Cause RestartGetsWrongStart = new(
        "restart-gets-wrong-start",
        "a restarted service gets a null intent in place of a redelivery, or the reverse",
        "Starts that were not finished are delivered again; only a sticky service with none gets a null intent (ActiveServices.scheduleServiceRestartLocked)."
    );
    public static readonly Cause BoundForgotten = new(
        "bound-forgotten",
        "a bound service is not restarted after its process dies",
        "It is restarted after a delay while a client with BIND_AUTO_CREATE holds it (ActiveServices.killServicesLocked)."
    );
}
