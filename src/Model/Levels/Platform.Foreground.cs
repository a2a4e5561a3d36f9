namespace ServiceLaunch.Model;

// Foreground services.
internal sealed partial class Platform
{
    /// <summary>There is startForegroundService.</summary>
    /// <remarks>ContextImpl.startForegroundService</remarks>
    /// <example>specs/levels/deadline.yaml</example>
    public bool HasStartForegroundService => Since(26);

    /// <summary>The time allowed for startForeground.</summary>
    /// <remarks>ActiveServices.scheduleServiceForegroundTransitionTimeoutLocked</remarks>
    /// <example>specs/levels/deadline.yaml</example>
    public long ForegroundDeadline =>
        Before(26) ? 0
        : Before(28) ? 5000
        : Before(33) ? 10_000
        : 30_000;

    /// <summary>An app that targets less than 26 need not call startForeground after startForegroundService.</summary>
    /// <remarks>ActiveServices.startServiceLocked</remarks>
    /// <example>specs/levels/old-target-owes-nothing.yaml</example>
    public bool OldTargetOwesNoForeground => Since(28);

    /// <summary>An app is on the temporary allowlist while its foreground start waits for a process.</summary>
    /// <remarks>ActiveServices.bringUpServiceLocked</remarks>
    /// <example>specs/levels/pending-start-is-allowlisted.yaml</example>
    public bool AllowlistsPendingForegroundStart => Since(27);

    /// <summary>The time from a missed deadline to its ANR, in which the crash can come first.</summary>
    /// <remarks>ActiveServices.serviceForegroundTimeout</remarks>
    /// <example>specs/levels/deadline.yaml</example>
    public long ForegroundAnrDelay => Since(33) ? 10_000 : 0;

    /// <summary>What a missed deadline throws.</summary>
    /// <remarks>ActivityThread.throwRemoteServiceException</remarks>
    /// <example>specs/foreground/stopped-before-start-foreground.yaml</example>
    public string MissedDeadlineException =>
        Since(31) ? "ForegroundServiceDidNotStartInTimeException" : "RemoteServiceException";

    /// <summary>Scheduling a restart cancels the deadline.</summary>
    /// <remarks>ActiveServices.performScheduleRestartLocked</remarks>
    /// <example>specs/levels/deadline-and-restart.yaml</example>
    public bool RestartCancelsForegroundDeadline => Since(33);

    /// <summary>startForeground needs the permission FOREGROUND_SERVICE.</summary>
    /// <remarks>ActiveServices.setServiceForegroundInnerLocked</remarks>
    /// <example>specs/levels/foreground-permission.yaml</example>
    public bool ChecksForegroundPermission => Since(28);

    /// <summary>
    /// A process counts as foreground as soon as a service that owes startForeground is created in it.
    /// </summary>
    /// <remarks>ActiveServices.realStartServiceLocked</remarks>
    /// <example>specs/foreground/restarted-host-is-foreground.yaml</example>
    public bool CreationUpdatesForegroundFlag => Since(26);

    /// <summary>An app in the background may not start a foreground service.</summary>
    /// <remarks>ActiveServices.setFgsRestrictionLocked</remarks>
    /// <example>specs/levels/foreground-start.yaml</example>
    public bool RestrictsForegroundStarts => Since(31);

    /// <summary>A foreground service needs a type and its permissions, and a short service times out.</summary>
    /// <remarks>ActiveServices.validateForegroundServiceType</remarks>
    /// <example>specs/levels/type-required.yaml</example>
    public bool HasForegroundTypes => Since(34);

    /// <summary>A foreground service is demoted if no process was started for its package.</summary>
    /// <remarks>ActiveServices.updateForegroundApps</remarks>
    /// <example>specs/levels/demotion.yaml</example>
    public bool DemotesUnlistedForegroundApps => Since(33);

    /// <summary>
    /// An ANR is reported on a thread of its own, so the crash for a missed deadline can overtake it.
    /// </summary>
    /// <remarks>AnrHelper.appNotResponding</remarks>
    /// <example>specs/conditions/deadline-in-the-background.yaml</example>
    public bool AnrIsReportedOnItsOwnThread => Since(30);

    /// <summary>A foreground notification without a channel crashes the app.</summary>
    /// <remarks>ServiceRecord.postNotification</remarks>
    /// <example>specs/conditions/notification-without-channel.yaml</example>
    public bool ChecksNotificationChannel => Since(27);

    /// <summary>A bad notification stops the service, and does not only demote it.</summary>
    /// <remarks>ActiveServices.killMisbehavingService</remarks>
    /// <example>specs/conditions/notification-without-channel.yaml</example>
    public bool BadNotificationStopsService => Since(30);

    /// <summary>A notification whose layout cannot be shown crashes the app.</summary>
    /// <remarks>NotificationManagerService.onNotificationError</remarks>
    /// <example>specs/conditions/notification-bad-layout.yaml</example>
    public bool BadLayoutCrashes => Before(28) || Since(30);

    /// <summary>That crash needs the service to be in the foreground still, and a kill follows if it fails.</summary>
    /// <remarks>NotificationManagerService.onNotificationError</remarks>
    /// <example>specs/conditions/notification-bad-layout.yaml</example>
    public bool BadLayoutCrashIsForced => Since(30);

    /// <summary>A bad notification throws a subclass of RemoteServiceException.</summary>
    /// <remarks>ActivityThread.throwRemoteServiceException</remarks>
    /// <example>specs/conditions/notification-without-channel.yaml</example>
    public bool BadNotificationHasOwnExceptions => Since(32);

    /// <summary>startForeground takes types, which must be among those of the manifest.</summary>
    /// <remarks>ActiveServices.setServiceForegroundInnerLocked</remarks>
    /// <example>specs/types/type-argument.yaml</example>
    public bool HasTypeArgument => Since(29);

    /// <summary>Which processes let their app start a foreground service.</summary>
    /// <remarks>ActiveServices.shouldAllowFgsStartForegroundLocked</remarks>
    /// <example>specs/levels/foreground-start.yaml</example>
    /// <example>specs/levels/right-through-bindings.yaml</example>
    /// <example>specs/levels/short-service-gives-no-right.yaml</example>
    public ForegroundStartRight ForegroundStartRight =>
        Before(31) ? ForegroundStartRight.None
        : Before(33) ? ForegroundStartRight.TopOrBoundByTop
        : Before(34) ? ForegroundStartRight.BoundForeground
        : ForegroundStartRight.Capability;

    /// <summary>A repeated startForeground looks at the app anew, even within 10 s of the last look.</summary>
    /// <remarks>ActiveServices.setServiceForegroundInnerLocked</remarks>
    /// <example>specs/levels/repeated-start-foreground.yaml</example>
    public bool ChecksEachRepeatedStartForeground => Since(33);

    /// <summary>
    /// A bind no longer lets a service enter the foreground later, and an old caller no longer lifts the restriction.
    /// </summary>
    /// <remarks>ServiceRecord.getFgsAllowStart</remarks>
    /// <example>specs/levels/bind-credit.yaml</example>
    public bool KeepsBindCreditApart => Since(35);

    /// <summary>dataSync and mediaProcessing may run for six hours in a day; then come onTimeout and a crash.</summary>
    /// <remarks>ActiveServices.onFgsTimeout</remarks>
    /// <example>specs/levels/time-limit.yaml</example>
    public bool LimitsForegroundTime => Since(35);

    /// <summary>BOOT_COMPLETED may not start dataSync, mediaPlayback, camera and some other types.</summary>
    /// <remarks>ActiveServices.shouldAllowBootCompletedStart</remarks>
    /// <example>specs/types/data-sync.yaml</example>
    public bool BarsTypesFromBoot => Since(35);

    /// <summary>SYSTEM_ALERT_WINDOW permits a foreground start only while an overlay shows.</summary>
    /// <remarks>ActiveServices.shouldAllowFgsStartForegroundNoBindingCheckLocked</remarks>
    /// <example>specs/wake-ups/overlay-permission.yaml</example>
    public bool OverlayMustShow => Since(35);

    /// <summary>There is the type mediaProcessing.</summary>
    /// <remarks>ForegroundServiceTypePolicy</remarks>
    /// <example>specs/types/media-processing.yaml</example>
    public bool HasMediaProcessing => Since(35);

    /// <summary>
    /// The type health takes the permissions of health.* in place of BODY_SENSORS, and connectedDevice takes RANGING
    /// too.
    /// </summary>
    /// <remarks>ForegroundServiceTypePolicy</remarks>
    /// <example>specs/types/permissions-at-36.yaml</example>
    public bool HasHealthPermissions => Since(36);

    /// <summary>What one type needs at this level, or null if the level does not know it.</summary>
    public ForegroundTypePolicy? PolicyOf(ForegroundTypes type)
    {
        const string prefix = AndroidPermissions.Prefix;
        if (ForegroundTypePolicy.All.FirstOrDefault(each => each.Type == type) is not { } policy)
            return null;
        return type switch
        {
            ForegroundTypes.MediaProcessing when !HasMediaProcessing => null,
            ForegroundTypes.ConnectedDevice when HasHealthPermissions => policy with
            {
                AnyOf = [.. policy.AnyOf, prefix + "RANGING"],
            },
            ForegroundTypes.Health when HasHealthPermissions => policy with
            {
                AnyOf =
                [
                    .. policy.AnyOf.Except([prefix + "BODY_SENSORS"]),
                    prefix + "health.READ_HEART_RATE",
                    prefix + "health.READ_SKIN_TEMPERATURE",
                    prefix + "health.READ_OXYGEN_SATURATION",
                ],
            },
            _ => policy,
        };
    }
}
