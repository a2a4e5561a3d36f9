using static ServiceLaunch.Model.Rule;

namespace ServiceLaunch.Model;

/// <summary>
/// A way in which Android itself goes wrong. The runtime marks a record where the cause strikes; a rule that then
/// breaks on that record is put down to the defect only if the defect is known to break it. A defect that breaks no
/// rule is reported as it strikes.
/// </summary>
internal sealed class Defect
{
    private static readonly List<Defect> Catalogue = [];

    public static readonly Defect LostStart = new(
        "lost-start",
        [25, 28, 34],
        [StartDelivered, StartedRuns, BindConnects],
        "An unbind takes a started service off mPendingServices while its process is starting, so it is never created.",
        "Do not unbind from a started service before it has connected, or start it again after the unbind."
    );

    public static readonly Defect LostBind = new(
        "lost-bind",
        [25, 28],
        [BindConnects],
        "One client's unbind takes a service off mPendingServices while its process is starting, so it is never created for the others.",
        "Share one connection, or bind again if onServiceConnected does not come."
    );

    public static readonly Defect UnneededService = new(
        "unneeded-service",
        [23],
        [UnneededDestroyed],
        "A service that is stopped or unbound while its process is starting is created all the same, and never destroyed.",
        "Let the service stop itself when it has had no work for a while."
    );

    public static readonly Defect StuckRecord = new(
        "stuck-record",
        [25, 28, 34],
        [PendingDrains, RestartingDrains],
        "A service that is stopped while it is both pending and restarting stays in both lists for ever.",
        "The next start nearly always frees the record, so do not take a listed service for a running one."
    );

    public static readonly Defect MissedAnr = new(
        "missed-anr",
        [23, 25, 28, 34],
        [CallbacksBalance],
        "After a failed creation in a dead process the count of outstanding callbacks is -1, so a later callback can hang with no ANR.",
        "Keep callbacks short, and watch the main thread yourself."
    );

    public static readonly Defect DoubleRestart = new(
        "double-restart",
        [23, 25, 28, 34],
        [],
        "A service that is sent to a process which has just died has its restart scheduled twice, so it waits four times as long.",
        "Allow a start or bind several seconds to take effect."
    );

    public static readonly Defect StrandedDelayedStart = new(
        "stranded-delayed-start",
        [23, 25, 28],
        [PendingDrains, StartDelivered, StartedRuns, BindConnects],
        "A delayed start that is released while its dead process is being cleaned up is left pending, and no process is started.",
        "Start work that matters from the foreground, or schedule it as a job."
    );

    public static readonly Defect MissedProcess = new(
        "missed-process",
        [23, 25],
        [],
        "A process that is started during a force-stop loses its record, so the next force-stop does not find it.",
        "Do not count on a force-stop to end every process of the app."
    );

    public static readonly Defect TimeoutTakesTwo = new(
        "timeout-takes-two",
        [23, 25, 28],
        [],
        "A start timeout frees a background slot, and then brings down the delayed service that took it.",
        "Start work that matters from the foreground, or schedule it as a job."
    );

    public static readonly Defect NoBackoff = new(
        "no-backoff",
        [23, 25],
        [],
        "A restart forgets the delay before it, so a service that keeps dying comes back every second.",
        "Return START_NOT_STICKY from a service that may die as soon as it starts."
    );

    public static readonly Defect RestartAfterForceStop = new(
        "restart-after-force-stop",
        [23, 25, 28],
        [],
        "A force-stop logs a restart for each of the app's services, though none of them restarts.",
        "Do not take \"Scheduling restart\" in the log for a promise."
    );

    public static readonly Defect RefusalLeavesRecord = new(
        "refusal-leaves-record",
        [23, 25, 28, 34],
        [],
        "A refused start or bind leaves a record of the service behind.",
        "Do not take true from stopService, or a listed service, to mean that it was running."
    );

    public static readonly Defect TaskRemovalSpoilsStopSelf = new(
        "task-removal-spoils-stop-self",
        [23, 25],
        [],
        "A removed task uses up a start id that the service never sees, so stopSelf with its latest id does nothing.",
        "After onTaskRemoved, call stopSelf without an id."
    );

    public static readonly Defect DisconnectAfterUnbind = new(
        "disconnect-after-unbind",
        [23],
        [SilentAfterUnbind],
        "A client that unbinds just after the host has died still gets onServiceDisconnected.",
        "Make onServiceDisconnected safe to run after the unbind."
    );

    public static readonly Defect PlainStartCancelsDuty = new(
        "plain-start-cancels-duty",
        [28, 34],
        [],
        "A startService that follows startForegroundService lifts the duty to call startForeground.",
        "Call startForeground for every foreground start: a test that mixes both calls can hide a missing one."
    );

    public static readonly Defect DeadlineOutlivesProcess = new(
        "deadline-outlives-process",
        [28],
        [],
        "The startForeground deadline keeps running after the host has died, and stops the service before its restart.",
        "Call startForeground first thing in onCreate."
    );

    public static readonly Defect SharedUidDemotion = new(
        "shared-uid-demotion",
        [34],
        [],
        "A foreground service is demoted at once if its app is not on top and its process was started for another package.",
        "Run a foreground service in a process that belongs to its own package."
    );

    public static readonly Defect IsolatedNeedsType = new(
        "isolated-needs-type",
        [34],
        [],
        "An isolated service is held to the rules on foreground types even if its app targets an older SDK.",
        "Do not call startForeground from an isolated service."
    );

    public static readonly Defect BindCancelsRestart = new(
        "bind-cancels-restart",
        [23, 25, 28, 34],
        [StartDelivered, StartedRuns, BindConnects, PendingDrains],
        "A bind without BIND_AUTO_CREATE cancels the restart that a service is waiting for, and does not bring it up.",
        "Do not bind without BIND_AUTO_CREATE just after onServiceDisconnected: the old binding reconnects by itself."
    );

    public static readonly Defect UnbindLosesRestart = new(
        "unbind-loses-restart",
        [23, 25, 28, 34],
        [StartDelivered, StartedRuns, BindConnects],
        "An unbind that reaches a dead host before the death notice makes the system forget the service's host and bindings, so it is not restarted.",
        "Do not unbind in onServiceDisconnected; if you must, start or bind the service again."
    );

    public static readonly Defect LingeringRestart = new(
        "lingering-restart",
        [23, 25, 28, 34],
        [RestartingDrains],
        "A service that is both pending and restarting, and is created for the first reason, stays in mRestartingServices while it runs.",
        "Do not take a service that is listed as restarting for one that is not running."
    );

    public static readonly Defect ZombieService = new(
        "zombie-service",
        [23, 25, 28, 34],
        [LegalTransitions, CreateFirst, DestroyLast, PendingDrains, UnneededDestroyed],
        "A service that is brought down because its host turns out to be dead is put on mPendingServices all the same, and may be created later.",
        "Bind again after onBindingDied, and let the service stop itself when it has had no work for a while."
    );

    public static readonly Defect DoubleBringDown = new(
        "double-bring-down",
        [23, 25, 28, 34],
        [LegalTransitions, DestroyingDrains],
        "A delayed service that is brought down on its way up is brought down a second time, and may stay in mDestroyingServices.",
        "Nothing is needed: the service gets one onDestroy, and the entry goes when its process does."
    );

    public static readonly Defect BindDropsDelayedStart = new(
        "bind-drops-delayed-start",
        [23, 25, 28, 34],
        [StartDelivered, StartedRuns, BindConnects, PendingDrains],
        "A bind without BIND_AUTO_CREATE takes a delayed start out of the line for a background slot, and nothing puts it back.",
        "Bind with BIND_AUTO_CREATE to a service that you have started from the background."
    );

    public static readonly Defect StaleIsolatedHost = new(
        "stale-isolated-host",
        [23, 25, 28, 34],
        [PendingDrains, StartDelivered, StartedRuns, BindConnects],
        "An isolated service that lost its process without a clean-up still remembers that process, and waits for it to attach ever after.",
        "Bind an isolated service through one connection with BIND_AUTO_CREATE, and do not start it as well."
    );

    public static readonly Defect ForgottenRestart = new(
        "forgotten-restart",
        [23, 25, 28, 34],
        [StartDelivered, StartedRuns, BindConnects],
        "A force-stop or a quick crash drops every restart that is due in a process of that name, but leaves those services started or bound.",
        "Start the service again when the app starts: that it counts as started does not mean that it runs."
    );

    public static readonly Defect DoubleCreate = new(
        "double-create",
        [28],
        [LegalTransitions, CreateFirst, UnneededDestroyed],
        "A service that is both pending and delayed is created twice if its slot comes free during the attach, and the first instance is never destroyed.",
        "Do not start a service again from the background while its first start is under way."
    );

    public static readonly Defect CallbackAfterUnbind = new(
        "callback-after-unbind",
        [28, 34],
        [SilentAfterUnbind],
        "One message can give a connection several callbacks in a row, and the later ones come even if an earlier one has unbound it.",
        "Make onBindingDied and onNullBinding safe to run after the unbind, and never unbind there a second time."
    );

    public static readonly Defect IdleDropsDelayedStart = new(
        "idle-drops-delayed-start",
        [28, 34],
        [BindConnects, PendingDrains],
        "A delayed start cancels the restart of a bound service. If the app goes idle before a slot is free, nothing brings the service back.",
        "Do not start a bound service from the background just after onServiceDisconnected; if you must, bind it again too."
    );

    public static readonly Defect AbandonedPending = new(
        "abandoned-pending",
        [23, 25, 28],
        [PendingDrains, StartDelivered, StartedRuns, BindConnects],
        "A force-stop kills a starting process that another package's service is waiting for, and no other is started.",
        "Run a service in a process that belongs to its own package."
    );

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
        | AbandonedPending.Bit;

    private Defect(string id, int[] levels, Rule[] breaks, string cause, string avoidance)
    {
        (Id, Levels, Breaks, Cause, Avoidance) = (id, levels, breaks, cause, avoidance);
        Bit =
            Catalogue.Count < 63
                ? 1L << Catalogue.Count
                : throw new InvalidOperationException("A set of defects is a long, and it is full.");
        Catalogue.Add(this);
    }

    public static IReadOnlyList<Defect> All => Catalogue;

    public string Id { get; }

    /// <summary>Its place in a set of defects that is held as bits.</summary>
    public long Bit { get; }

    public IReadOnlyList<int> Levels { get; }

    public IReadOnlyList<Rule> Breaks { get; }

    public string Cause { get; }

    /// <summary>How an app avoids it.</summary>
    public string Avoidance { get; }

    /// <summary>Whether it only spoils the system's own books, or makes a restart come sooner or later.</summary>
    public bool IsHarmless =>
        this == StuckRecord
        || this == MissedAnr
        || this == DoubleRestart
        || this == NoBackoff
        || this == RestartAfterForceStop
        || this == RefusalLeavesRecord
        || this == PlainStartCancelsDuty
        || this == LingeringRestart
        || this == DoubleBringDown;

    public static IEnumerable<Defect> In(long bits) => Catalogue.Where(defect => (bits & defect.Bit) != 0);

    public override string ToString() => Id;
}
