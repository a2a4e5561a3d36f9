using static ServiceLaunch.Model.Rule;

namespace ServiceLaunch.Model;

// The known defects. They stand in one file, because each takes its bit in the order of initialisation.
internal sealed partial class Defect
{
    private static readonly List<Defect> Catalogue = [];

    public static readonly Defect LostStart = new(
        "lost-start",
        From(24, to: 34),
        [StartDelivered, StartedRuns, BindConnects],
        "An unbind takes a started service off mPendingServices while its process is starting, so it is never created.",
        "Do not unbind from a started service before it has connected, or start it again after the unbind."
    );

    public static readonly Defect LostBind = new(
        "lost-bind",
        From(24, to: 29),
        [BindConnects],
        "One client's unbind takes a service off mPendingServices while its process is starting, so it is never created for the others.",
        "Share one connection, or bind again if onServiceConnected does not come."
    );

    public static readonly Defect UnneededService = new(
        "unneeded-service",
        From(23, to: 23),
        [UnneededDestroyed],
        "A service that is stopped or unbound while its process is starting is created all the same, and never destroyed.",
        "Let the service stop itself when it has had no work for a while."
    );

    public static readonly Defect StuckRecord = new(
        "stuck-record",
        From(24),
        [PendingDrains, RestartingDrains],
        "A service that is stopped while it is both pending and restarting stays in both lists for ever.",
        "The next start nearly always frees the record, so do not take a listed service for a running one."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect MissedAnr = new(
        "missed-anr",
        From(23),
        [CallbacksBalance],
        "After a failed creation in a dead process the count of outstanding callbacks is -1, so a later callback can hang with no ANR.",
        "Keep callbacks short, and watch the main thread yourself."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect DoubleRestart = new(
        "double-restart",
        From(23),
        [],
        "A service that is sent to a process which has just died has its restart scheduled twice, so it waits four times as long.",
        "Allow a start or bind several seconds to take effect."
    )
    {
        IsHarmless = true,
        WasSeenOnDevice = true,
    };

    public static readonly Defect StrandedDelayedStart = new(
        "stranded-delayed-start",
        From(23, to: 29),
        [PendingDrains, StartDelivered, StartedRuns, BindConnects],
        "A delayed start that is released while its dead process is being cleaned up is left pending, and no process is started.",
        "Start work that matters from the foreground, or schedule it as a job."
    );

    public static readonly Defect MissedProcess = new(
        "missed-process",
        From(23, to: 25),
        [],
        "A process that is started during a force-stop loses its record, so the next force-stop does not find it.",
        "Do not count on a force-stop to end every process of the app."
    );

    public static readonly Defect TimeoutTakesTwo = new(
        "timeout-takes-two",
        From(23, to: 29),
        [],
        "A start timeout frees a background slot, and then brings down the delayed service that took it.",
        "Start work that matters from the foreground, or schedule it as a job."
    );

    public static readonly Defect NoBackoff = new(
        "no-backoff",
        From(23, to: 25),
        [],
        "A restart forgets the delay before it, so a service that keeps dying comes back every second.",
        "Return START_NOT_STICKY from a service that may die as soon as it starts."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect RestartAfterForceStop = new(
        "restart-after-force-stop",
        From(23, to: 29),
        [],
        "A force-stop logs a restart for each of the app's services, though none of them restarts.",
        "Do not take \"Scheduling restart\" in the log for a promise."
    )
    {
        IsHarmless = true,
        WasSeenOnDevice = true,
    };

    public static readonly Defect RefusalLeavesRecord = new(
        "refusal-leaves-record",
        From(23),
        [],
        "A refused start or bind leaves a record of the service behind.",
        "Do not take true from stopService, or a listed service, to mean that it was running."
    )
    {
        IsHarmless = true,
        WasSeenOnDevice = true,
    };

    public static readonly Defect TaskRemovalSpoilsStopSelf = new(
        "task-removal-spoils-stop-self",
        From(23, to: 27),
        [],
        "A removed task uses up a start id that the service never sees, so stopSelf with its latest id does nothing.",
        "After onTaskRemoved, call stopSelf without an id."
    );

    public static readonly Defect DisconnectAfterUnbind = new(
        "disconnect-after-unbind",
        From(23, to: 24),
        [SilentAfterUnbind],
        "A client that unbinds just after the host has died still gets onServiceDisconnected.",
        "Make onServiceDisconnected safe to run after the unbind."
    );

    public static readonly Defect PlainStartCancelsDuty = new(
        "plain-start-cancels-duty",
        From(26),
        [],
        "A startService that follows startForegroundService lifts the duty to call startForeground.",
        "Call startForeground for every foreground start: a test that mixes both calls can hide a missing one."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect DeadlineOutlivesProcess = new(
        "deadline-outlives-process",
        From(26, to: 32),
        [],
        "The startForeground deadline keeps running after the host has died, and stops the service before its restart.",
        "Call startForeground first thing in onCreate."
    );

    public static readonly Defect SharedUidDemotion = new(
        "shared-uid-demotion",
        From(33),
        [],
        "A foreground service is demoted at once if its app is not on top and its process was started for another package.",
        "Run a foreground service in a process that belongs to its own package."
    );

    public static readonly Defect IsolatedNeedsType = new(
        "isolated-needs-type",
        From(34),
        [],
        "An isolated service is held to the rules on foreground types even if its app targets an older SDK.",
        "Do not call startForeground from an isolated service."
    );

    public static readonly Defect BindCancelsRestart = new(
        "bind-cancels-restart",
        From(23),
        [StartDelivered, StartedRuns, BindConnects, PendingDrains],
        "A bind without BIND_AUTO_CREATE cancels the restart that a service is waiting for, and does not bring it up.",
        "Do not bind without BIND_AUTO_CREATE just after onServiceDisconnected: the old binding reconnects by itself."
    );

    public static readonly Defect UnbindLosesRestart = new(
        "unbind-loses-restart",
        From(23),
        [StartDelivered, StartedRuns, BindConnects],
        "An unbind that reaches a dead host before the death notice makes the system forget the service's host and bindings, so it is not restarted.",
        "Do not unbind in onServiceDisconnected; if you must, start or bind the service again."
    );

    public static readonly Defect LingeringRestart = new(
        "lingering-restart",
        From(23),
        [RestartingDrains],
        "A service that is both pending and restarting, and is created for the first reason, stays in mRestartingServices while it runs.",
        "Do not take a service that is listed as restarting for one that is not running."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect ZombieService = new(
        "zombie-service",
        From(23),
        [LegalTransitions, CreateFirst, DestroyLast, PendingDrains, UnneededDestroyed],
        "A service that is brought down because its host turns out to be dead is put on mPendingServices all the same, and may be created later.",
        "Bind again after onBindingDied, and let the service stop itself when it has had no work for a while."
    );

    public static readonly Defect DoubleBringDown = new(
        "double-bring-down",
        From(23),
        [LegalTransitions, DestroyingDrains],
        "A delayed service that is brought down on its way up is brought down a second time, and may stay in mDestroyingServices.",
        "Nothing is needed: the service gets one onDestroy, and the entry goes when its process does."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect BindDropsDelayedStart = new(
        "bind-drops-delayed-start",
        From(23),
        [StartDelivered, StartedRuns, BindConnects, PendingDrains],
        "A bind without BIND_AUTO_CREATE takes a delayed start out of the line for a background slot, and nothing puts it back.",
        "Bind with BIND_AUTO_CREATE to a service that you have started from the background."
    );

    public static readonly Defect StaleIsolatedHost = new(
        "stale-isolated-host",
        From(23),
        [PendingDrains, StartDelivered, StartedRuns, BindConnects],
        "An isolated service that lost its process without a clean-up still remembers that process, and waits for it to attach ever after.",
        "Bind an isolated service through one connection with BIND_AUTO_CREATE, and do not start it as well."
    );

    public static readonly Defect ForgottenRestart = new(
        "forgotten-restart",
        [.. From(23, to: 28), .. From(30)],
        [StartDelivered, StartedRuns, BindConnects],
        "A force-stop or a quick crash drops every restart that is due in a process of that name, but leaves those services started or bound.",
        "When the app starts, stop the service and then start it: up to API 25 a start alone waits for the restart that was dropped."
    );

    public static readonly Defect DoubleCreate = new(
        "double-create",
        From(26, to: 29),
        [LegalTransitions, CreateFirst, UnneededDestroyed],
        "A service that is both pending and delayed is created twice if its slot comes free during the attach, and the first instance is never destroyed.",
        "Do not start a service again from the background while its first start is under way."
    );

    public static readonly Defect CallbackAfterUnbind = new(
        "callback-after-unbind",
        From(26),
        [SilentAfterUnbind],
        "One message can give a connection several callbacks in a row, and the later ones come even if an earlier one has unbound it.",
        "Make onBindingDied and onNullBinding safe to run after the unbind, and never unbind there a second time."
    );

    public static readonly Defect IdleDropsDelayedStart = new(
        "idle-drops-delayed-start",
        From(26),
        [BindConnects, PendingDrains],
        "A delayed start cancels the restart of a bound service. If the app goes idle before a slot is free, nothing brings the service back.",
        "Do not start a bound service from the background just after onServiceDisconnected; if you must, bind it again too."
    );

    public static readonly Defect AbandonedPending = new(
        "abandoned-pending",
        From(23, to: 29),
        [PendingDrains, StartDelivered, StartedRuns, BindConnects],
        "A force-stop kills a starting process that another package's service is waiting for, and no other is started.",
        "Run a service in a process that belongs to its own package."
    );

    public static readonly Defect OneBinderForTwoBindings = new(
        "one-binder-for-two-bindings",
        From(30, to: 33),
        [ConnectAlternates, BindConnects],
        "Two intents that differ only in naming the package of their component get an onBind each, but each binder goes to the clients of both.",
        "Bind with the same intent everywhere, or return the same binder for all of them."
    );

    public static readonly Defect DeathBeforeApplication = new(
        "death-before-application",
        From(35),
        [PendingDrains, StartDelivered, StartedRuns, BindConnects],
        "A process that dies between its attach and the end of Application.onCreate leaves its services on mPendingServices, and no other is started.",
        "Keep Application.onCreate short, and start or bind again if the service does not answer."
    );

    public static readonly Defect LateCallbackTimer = new(
        "late-callback-timer",
        From(35),
        [],
        "A callback timer that finds nothing overdue yet is set again with a time in place of a delay, so the ANR is late by the uptime of the device.",
        "Keep callbacks short, and watch the main thread yourself."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect TimeLimitChargesUptime = new(
        "time-limit-charges-uptime",
        From(35),
        [],
        "A time-limited service that is both stopped and taken out of the foreground is charged twice, the second time for all the uptime of the device.",
        "Call stopForeground before the service is stopped, not after, and expect onTimeout at any time."
    );

    public static readonly Defect TimeLimitLostInRestart = new(
        "time-limit-lost-in-restart",
        From(35),
        [],
        "A service whose six hours end while it waits for a restart gets no onTimeout, and stays in the foreground without a limit.",
        "Do not count on onTimeout to end the work: stop the service when it is done."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect IdleAlarmGrantsNothing = new(
        "idle-alarm-grants-nothing",
        From(33),
        [],
        "setAndAllowWhileIdle promises about ten seconds on the allowlist, but an app that targets 31 or later gets none.",
        "From an inexact alarm, schedule a job instead of starting a service."
    );

    public static readonly Defect ShortGrantCutsLong = new(
        "short-grant-cuts-long",
        From(26),
        [],
        "A short grant moves the end of an app's time on the allowlist forward, even if a longer one is running.",
        "Start the service in onReceive itself, and do not count on the rest of the time."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect AllowedTypeLetsBarredThrough = new(
        "allowed-type-lets-barred-through",
        From(35),
        [],
        "A service that is started from boot may have a barred type, as long as it also has one that is allowed.",
        "Do not count on it: from boot, pass only allowed types to startForeground."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect SecondStartPassesBoot = new(
        "second-start-passes-boot",
        From(35),
        [],
        "Only the first foreground service that a boot receiver starts is held to the types that boot may start.",
        "Test each service that boot starts on its own: another can hide that its type is barred."
    )
    {
        IsHarmless = true,
    };

    public static readonly Defect OversizedStartIsLost = new(
        "oversized-start-is-lost",
        From(23),
        [],
        "A start of more than half a megabyte is accepted, but does not fit the one-way call to the service, and nothing throws.",
        "Pass large data in a file or a database, and only its key in the intent."
    )
    {
        WasSeenOnDevice = true,
    };

    /// <summary>The causes that keep a service from being created, and so are over once it is.</summary>
    public static readonly long CuredByCreation =
        LostStart.Bit
        | LostBind.Bit
        | StrandedDelayedStart.Bit
        | BindCancelsRestart.Bit
        | BindDropsDelayedStart.Bit
        | StaleIsolatedHost.Bit
        | ForgottenRestart.Bit
        | IdleDropsDelayedStart.Bit
        | AbandonedPending.Bit
        | DeathBeforeApplication.Bit;
}
