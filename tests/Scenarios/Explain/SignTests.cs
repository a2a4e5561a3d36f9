namespace ServiceLaunch.Tests.Explain;

/// <summary>Which lines show which cause, and above all which show none.</summary>
public class SignTests
{
    private const string Service = Logs.Service;
    private const string Component = Logs.Component;
    private const string Record = Logs.Record;
    private const string Refusal = "android.app.ForegroundServiceStartNotAllowedException";
    private const string InStart = $"java.lang.RuntimeException: Unable to start service {Service}@5d1c0aa with";
    private const string InCreate = $"java.lang.RuntimeException: Unable to create service {Service}:";
    private const string Dispatch = "\n\tat android.app.ActivityThread.handleServiceArgs(ActivityThread.java:4800)";
    private const string Making = "\n\tat android.app.AppComponentFactory.instantiateService(Factory.java:1)";
    private const string NullIntent =
        "java.lang.NullPointerException: 'int android.content.Intent.getFlags()' on a null object reference";
    private const string InDotNet =
        $"\n   at {Service}.OnStartCommand(Intent intent, StartCommandFlags flags, Int32 startId)\n"
        + "   at Android.App.Service.n_OnStartCommand_Landroid_content_Intent_II(IntPtr jnienv)";
    private const string Dead = "android.os.DeadObjectException\n\tat android.os.BinderProxy.transact(Native Method)";
    private const string Connected = "\n\tat com.a.Client.onServiceConnected(Client.java:3)";
    private const string Restart = $"Scheduling restart of crashed service {Component} in";
    private const string Died = $"Process {Logs.Package} (pid 4321) has died";
    private const string ForceStop = $"Force stopping {Logs.Package} appid=10211 user=0: from pid 2750";
    private const string Promotion =
        $"{Refusal}: Service.startForeground() not allowed due to mAllowStartForeground false: service {Component}";

    [Theory]
    [InlineData("foreground-not-called", $"Bringing down service while still waiting for start foreground: {Record}")]
    [InlineData("foreground-not-stopped", $"Short FGS ANR'ed: {Record}")]
    [InlineData(
        "foreground-type",
        $"{InCreate} java.lang.IllegalArgumentException: foregroundServiceType 0x00000008 is not a subset of "
            + "foregroundServiceType attribute 0x00000000 in service element of manifest file"
    )]
    [InlineData(
        "foreground-permission-missing",
        $"{InCreate} java.lang.SecurityException: Permission Denial: startForeground from pid=4321, uid=10211 "
            + "requires android.permission.FOREGROUND_SERVICE"
    )]
    [InlineData(
        "foreground-while-in-use",
        $"{InCreate} java.lang.SecurityException: Starting FGS with type location callerApp=ProcessRecord{{31ab9e0 43"
    )]
    [InlineData(
        "foreground-time-limit-used",
        $"{InStart} null: {Refusal}: Time limit already exhausted for foreground service type dataSync"
    )]
    [InlineData(
        "foreground-promotion-not-allowed",
        $"Exception {Refusal}:\n  at android.app.Service.startForeground (Service.java:780)\n"
            + "  at com.example.BaseService.onStartCommand (BaseService.kt:9)\n"
            + $"  at {Service}.onStartCommand (UploadService.kt:41){Dispatch}"
    )]
    [InlineData("foreground-restart-not-allowed", $"{Promotion}\n{InStart} null: {Promotion}")]
    [InlineData(
        "background-start-refused",
        $"Background start not allowed: service Intent {{ dat=content://media.a/b.Song typ=audio/x.y }} to "
            + $"{Component} from pid=1 uid=2 pkg=com.a"
    )]
    [InlineData(
        "background-start-refused",
        $"java.lang.RuntimeException: Unable to start service com.a.Caller@1f with Intent {{ cmp=com.a/.Caller "
            + $"}}: java.lang.IllegalStateException: Not allowed to start service Intent {{ cmp={Component} }}: app "
            + "is in background uid null"
    )]
    [InlineData("idle-stop", $"03-14 09:26:53.120  1200  1260 I am_stop_idle_service: [10211,{Component}]")]
    [InlineData(
        "service-anr",
        "03-14 09:26:53.120  1000  1200  1260 I am_anr  : [0,4321,com.a,952647237,executing service "
            + $"{Component}, waited 20001ms]"
    )]
    [InlineData("service-anr", $"Executing service {Component}")]
    [InlineData("restart-loop", $"Service crashed 2 times, stopping: {Record}")]
    [InlineData("restart-loop", $"I/am_service_crashed_too_much( 1200): [0,2,{Component},4321]")]
    [InlineData("restart-loop", $"{Restart} 3609999ms")]
    [InlineData("restart-loop", $"{Restart} 1000ms\n{Restart} 4000ms\n{Restart} 16000ms")]
    [InlineData(
        "restart-loop",
        $"  * Restarting {Record}\n    restartCount=1 restartDelay=-2s nextRestartTime=+29m58s crashCount=2"
    )]
    [InlineData("dead-object", $"Application dead when creating service {Record}\n{Restart} 1000ms\n{Restart} 4000ms")]
    [InlineData("force-stop", $"  Force stopping service {Record}")]
    [InlineData(
        "access-denied",
        $"java.lang.SecurityException: Not allowed to start service Intent {{ cmp={Component} }} without "
            + "permission not exported from uid 10211"
    )]
    [InlineData(
        "cannot-instantiate",
        $"java.lang.RuntimeException: Unable to instantiate service {Service}: "
            + "java.lang.InstantiationException: can't instantiate class"
    )]
    [InlineData(
        "cannot-instantiate",
        $"{InCreate} java.lang.NullPointerException\nCaused by: java.lang.NullPointerException\n"
            + $"\tat {Service}.<init>(UploadService.kt:9)"
    )]
    [InlineData(
        "null-intent",
        $"{InStart} null: java.lang.IllegalArgumentException: Parameter specified as non-null is null: method "
            + "a.b.c, parameter intent"
    )]
    [InlineData(
        "null-intent",
        "NullPointerException\nAttempt to invoke virtual method 'int android.content.Intent.getFlags()' on a "
            + $"null object reference\n{Service} in onStartCommand at line 41"
    )]
    [InlineData(
        "null-intent",
        "System.NullReferenceException: Object reference not set to an instance of an object\n"
            + $"  at {Service}.OnStartCommand (Android.Content.Intent intent, Android.App.StartCommandFlags flags, "
            + "System.Int32 startId) [0x00000] in <1f>:0\n"
            + "  at Android.App.Service.n_OnStartCommand_Landroid_content_Intent_II (System.IntPtr jnienv) "
            + "[0x00013] in <2e>:0"
    )]
    [InlineData(
        "null-intent",
        "android.runtime.JavaProxyThrowable: [System.NullReferenceException]: Object reference not set\n"
            + $"\tat {Service}.OnStartCommand + 0x1(Unknown Source)\n"
            + "\tat Android.App.Service.n_OnStartCommand_Landroid_content_Intent_II + 0x11(Unknown Source)"
    )]
    [InlineData(
        "transaction-too-large",
        $"Failed delivering service starts {Component}\n"
            + "android.os.TransactionTooLargeException: data parcel size 685628 bytes"
    )]
    [InlineData(
        "foreground-permission-missing",
        "Caused by java.lang.SecurityException:\n"
            + $"  at {Service}.onStartCommand (UploadService.kt:41){Dispatch}\n"
            + "Caused by android.os.RemoteException: Remote stack trace:\n"
            + "  at com.android.server.am.ActivityManagerService.enforcePermission (A.java:1)\n"
            + "  at com.android.server.am.ActiveServices.setServiceForegroundInnerLocked (B.java:2)"
    )]
    [InlineData("access-denied", $"Not allowed to bind to service Intent {{ cmp=/{Service} }}")]
    [InlineData(
        "cannot-instantiate",
        $"java.lang.ClassNotFoundException: Didn't find class \"{Service}\" on path: base.apk{Making}"
    )]
    [InlineData(
        "cannot-instantiate",
        "java.lang.RuntimeException:\nCaused by java.lang.NullPointerException:\n\tat com.a.Base.<init>(Base.kt:1)\n"
            + $"\tat {Service}.<init>(UploadService.kt:9){Making}"
    )]
    [InlineData("cannot-instantiate", $"{InCreate} java.lang.ClassNotFoundException: {Service}")]
    [InlineData(
        "null-intent",
        "System.ArgumentNullException: Value cannot be null. (Parameter 'intent')\n"
            + $"   at System.ArgumentNullException.Throw(String paramName){InDotNet}"
    )]
    [InlineData(
        "null-intent",
        $"System.ArgumentNullException: Value cannot be null.\nParameter name: intent{InDotNet}"
    )]
    [InlineData("null-intent", $"{NullIntent}\nUploadService.kt:41 - {Service}.onStartCommand")]
    [InlineData("null-intent", $"{NullIntent}\nUploadService.kt:41{Service}.onStartCommand")]
    [InlineData("null-intent", $"{NullIntent}\n1  at {Service}.onStartCommand(UploadService.kt:41)")]
    [InlineData("null-intent", $"{NullIntent}\n\tLine 41\n{Service}.onStartCommand")]
    public void A_sign_gives_its_cause_and_its_service(string id, string log) =>
        Assert.Equal($"{id} in {Service}", Logs.Causes(log));

    [Theory]
    [InlineData("foreground-not-called", "Exception android.app.ForegroundServiceDidNotStartInTimeException:")]
    [InlineData(
        "foreground-start-not-allowed",
        $"Exception {Refusal}:\n  at android.app.ContextImpl.startForegroundService (ContextImpl.java:1)\n"
            + $"  at com.a.CallerService.onStartCommand (CallerService.kt:2){Dispatch}"
    )]
    [InlineData(
        "background-start-refused",
        "java.lang.IllegalStateException:\n  at android.app.ContextImpl.startServiceCommon (ContextImpl.java:1)"
    )]
    [InlineData(
        "not-registered",
        "java.lang.IllegalArgumentException:\n  at android.app.LoadedApk.forgetServiceDispatcher (LoadedApk.java:1)"
    )]
    [InlineData(
        "not-registered",
        $"java.lang.RuntimeException: Unable to stop service {Service}@1f: java.lang.IllegalArgumentException: "
            + "Service not registered: a.b@2e"
    )]
    [InlineData(
        "implicit-intent",
        "java.lang.IllegalArgumentException\nandroid.app.ContextImpl.validateServiceIntent ContextImpl.java:1"
    )]
    [InlineData(
        "connection-leaked",
        $"Service {Service} has leaked ServiceConnection a.b@2e that was originally bound here"
    )]
    [InlineData("not-found", "Unable to start service Intent { act=com.a.SYNC pkg=com.a } U=0: not found")]
    [InlineData(
        "dead-object",
        "android.os.DeadObjectException\n\tat android.os.BinderProxy.transact(Native Method)\n"
            + "\tat com.a.Client$1.onServiceConnected(Client.java:3)"
    )]
    [InlineData(
        "idle-stop",
        $"Stopping service due to app idle: u0a1 -1m2s {Component}\n"
            + "Stopping service due to app idle: u0a1 -1m2s com.a/.Other"
    )]
    [InlineData(
        "cannot-instantiate",
        "java.lang.InstantiationException:\n  at java.lang.Class.newInstance(Native Method)\n"
            + "  at android.app.ActivityThread.handleCreateService(ActivityThread.java:1)"
    )]
    public void A_sign_that_names_a_caller_or_several_services_gives_no_service(string id, string log) =>
        Assert.Equal(id, Logs.Causes(log));

    [Theory]
    [InlineData($"{Died}\n{Restart} 1000ms")]
    [InlineData($"{Restart} 187826176ms")]
    [InlineData($"{Restart} 1000ms\nI/am_schedule_service_restart( 1200): [0,{Component},1000]")]
    [InlineData(
        $"{Restart} 1000ms\nRescheduling restart of crashed service {Component} in 9967ms for mem-pressure-event"
    )]
    [InlineData($"  * Restarting {Record}\n    restartCount=1 restartDelay=-2s nextRestartTime=+1s crashCount=1")]
    [InlineData($"Waited long enough for: {Record}")]
    [InlineData(
        $"Background started FGS: Disallowed [callingPackage: com.a; intent: Intent {{ cmp={Component} }}; "
            + "targetSdkVersion:30]"
    )]
    [InlineData(
        "Foreground service started from background can not have location/camera/microphone access: service "
            + $"{Component}"
    )]
    [InlineData($"Service.startForeground() not allowed due to bg restriction: service {Component}")]
    [InlineData(ForceStop)]
    [InlineData($"Force stopping com.other appid=10300 user=0: from pid 2750\n{Restart} 1000ms")]
    [InlineData($"{InStart} null: java.lang.IllegalStateException: the database is closed{Dispatch}")]
    [InlineData(
        $"{InStart} Intent {{ cmp={Component} }}: java.lang.NullPointerException: Attempt to invoke virtual "
            + $"method 'int android.content.Intent.getFlags()' on a null object reference{Dispatch}"
    )]
    [InlineData($"{InCreate} java.lang.ClassNotFoundException: Didn't find class \"org.codec.Opus\"")]
    [InlineData(
        $"{InCreate} java.lang.RuntimeException: java.lang.InstantiationException: a.Plugin\n"
            + $"\tat {Service}.onCreate(UploadService.kt:9)"
    )]
    [InlineData($"java.lang.NullPointerException:\n  at {Service}.onStartCommand (UploadService.kt:41){Dispatch}")]
    [InlineData($"Exception {Refusal}:\n  at android.os.Parcel.readException (Parcel.java:1)")]
    [InlineData(
        "android.app.RemoteServiceException:\n  at android.app.ActivityThread$H.handleMessage (ActivityThread.java:1)"
    )]
    [InlineData(
        "android.app.RemoteServiceException: Bad notification posted from package com.a: Couldn't expand RemoteViews"
    )]
    [InlineData(
        "android.os.TransactionTooLargeException: data parcel size 600000 bytes\n"
            + "\tat android.app.IActivityManager$Stub$Proxy.activityStopped(IActivityManager.java:1)"
    )]
    [InlineData(
        "Exception when starting activity com.a/.Main\nandroid.os.DeadObjectException\n"
            + "\tat android.os.BinderProxy.transact(Native Method)"
    )]
    [InlineData("ANR in com.a.service\nReason: Input dispatching timed out")]
    [InlineData("java.lang.SecurityException:\n  at android.app.Service.startForeground (Service.java:1)")]
    [InlineData("java.lang.SecurityException:\n  at android.app.ContextImpl.bindServiceCommon (ContextImpl.java:1)")]
    [InlineData($"{InCreate} java.lang.ClassNotFoundException: {Service}Helper")]
    [InlineData($"{Dead}\n\tat android.app.IServiceConnection$Stub$Proxy.connected(IServiceConnection.java:1)")]
    [InlineData($"{Dead}\n\"main\" prio=5 tid=1 Native{Connected}")]
    [InlineData($"{Dead}\n\tat java.lang.Thread.run(Thread.java:1)\n\nmain{Connected}")]
    public void A_near_miss_is_no_cause_and_is_explained(string log)
    {
        var explanation = Logs.Explain(log);

        Assert.Equal("", Logs.Causes(explanation));
        Assert.NotEmpty(explanation.NearMisses);
    }

    [Theory]
    [InlineData("SyncService not registered in the app manifest.")]
    [InlineData("W/NsdManager: Service not registered: printer")]
    [InlineData("Error executing service call: timeout")]
    [InlineData("java.lang.IllegalArgumentException: Receiver not registered: a.b@2e")]
    [InlineData("Activity com.a.Main has leaked IntentReceiver a.b@2e that was originally registered here.")]
    [InlineData(
        "java.lang.RuntimeException: Unable to instantiate activity ComponentInfo{com.a/com.a.Main}: "
            + "java.lang.ClassNotFoundException"
    )]
    [InlineData("java.lang.ClassNotFoundException: android.app.ForegroundServiceDidNotStartInTimeException")]
    [InlineData(
        "java.lang.NullPointerException: Attempt to invoke virtual method 'int "
            + "android.content.Intent.getFlags()' on a null object reference\n\tat com.a.Main.onCreate(Main.java:3)"
    )]
    [InlineData("// Avoids \"Context.startForegroundService() did not then call Service.startForeground()\"")]
    [InlineData(
        "import android.app.BackgroundServiceStartNotAllowedException\n"
            + "} catch (e: BackgroundServiceStartNotAllowedException) {"
    )]
    [InlineData(
        "Starting FGS with type location code=4 callerApp=ProcessRecord{1f 2:com.a/u0a1} targetSDK=33 "
            + "requiredPermissions=all"
    )]
    [InlineData("D/Api: executing service com.example.api/v1.sync")]
    [InlineData($"System.ArgumentNullException: Value cannot be null. (Parameter 'provider'){InDotNet}")]
    [InlineData("val refusal = \"Not allowed to start service Intent: app is in background\"")]
    [InlineData("error.message?.contains(\"did not then call Service.startForeground\") == true")]
    [InlineData("text = client + \" has leaked ServiceConnection \" + connection;")]
    [InlineData("@Throws(ForegroundServiceDidNotStartInTimeException::class)")]
    [InlineData("W/dalvikvm: unable to resolve exception class android.app.BackgroundServiceStartNotAllowedException")]
    [InlineData("java.lang.VerifyError: Unresolved Reference: android.app.MissingForegroundServiceTypeException (a.b)")]
    public void Words_that_only_look_like_a_sign_show_nothing(string log) => Assert.Equal("", Logs.Causes(log));

    [Theory]
    [InlineData("\n```\nThanks")]
    [InlineData("```\nThanks")]
    [InlineData("\n5. Open the app again")]
    [InlineData("\nAny idea why?")]
    [InlineData("\n\nthen the music stops")]
    [InlineData("\nThanks!")]
    public void Prose_after_a_line_is_not_the_rest_of_its_last_name(string prose) =>
        Assert.Equal(
            "idle-stop in com.example.notes.Player",
            Logs.Causes(
                $"W ActivityManager: Stopping service due to app idle: u0a1 -1m2s com.example.notes/.Player{prose}"
            )
        );

    [Fact]
    public void A_message_that_was_broken_by_hand_and_indented_is_whole() =>
        Assert.Equal(
            $"idle-stop in {Service}",
            Logs.Causes($"W/ActivityManager( 676): Stopping service due to app idle:\n  u0a1 -1m2s3ms\n  {Component}")
        );

    [Fact]
    public void A_shrunk_class_is_a_name_and_a_uid_is_none()
    {
        Assert.Equal(
            "not-found in pia",
            Logs.Causes("Unable to start service Intent { cmp=com.a/pia } U=0: not found")
        );
        Assert.Equal(
            "foreground-type",
            Logs.Causes("Starting FGS without a type  callerApp=ProcessRecord{1f 2:com.a/u0a85}")
        );
    }
}
