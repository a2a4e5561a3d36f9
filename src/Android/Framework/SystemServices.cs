namespace ServiceLaunch.StandIn;

/// <summary>What GetSystemService gives: one manager of each kind for each process.</summary>
internal static class SystemServices
{
    private static readonly Dictionary<string, Type> ByName = new()
    {
        [Context.ActivityService] = typeof(ActivityManager),
        [Context.AlarmService] = typeof(AlarmManager),
        [Context.AppOpsService] = typeof(AppOpsManager),
        [Context.AudioService] = typeof(global::Android.Media.AudioManager),
        [Context.BatteryService] = typeof(BatteryManager),
        [Context.BluetoothService] = typeof(global::Android.Bluetooth.BluetoothManager),
        [Context.CameraService] = typeof(global::Android.Hardware.Camera2.CameraManager),
        [Context.ClipboardService] = typeof(ClipboardManager),
        [Context.ConnectivityService] = typeof(global::Android.Net.ConnectivityManager),
        [Context.DevicePolicyService] = typeof(global::Android.App.Admin.DevicePolicyManager),
        [Context.DisplayService] = typeof(global::Android.Hardware.Display.DisplayManager),
        [Context.DownloadService] = typeof(DownloadManager),
        [Context.InputMethodService] = typeof(global::Android.Views.InputMethods.InputMethodManager),
        [Context.JobSchedulerService] = typeof(global::Android.App.Job.JobScheduler),
        [Context.KeyguardService] = typeof(KeyguardManager),
        [Context.LayoutInflaterService] = typeof(global::Android.Views.LayoutInflater),
        [Context.LocationService] = typeof(global::Android.Locations.LocationManager),
        [Context.MediaProjectionService] = typeof(global::Android.Media.Projection.MediaProjectionManager),
        [Context.NotificationService] = typeof(NotificationManager),
        [Context.PowerService] = typeof(PowerManager),
        [Context.SensorService] = typeof(global::Android.Hardware.SensorManager),
        [Context.TelephonyService] = typeof(global::Android.Telephony.TelephonyManager),
        [Context.UsageStatsService] = typeof(global::Android.App.Usage.UsageStatsManager),
        [Context.UsbService] = typeof(global::Android.Hardware.Usb.UsbManager),
        [Context.UserService] = typeof(UserManager),
        [Context.VibratorManagerService] = typeof(VibratorManager),
        [Context.VibratorService] = typeof(Vibrator),
        [Context.WifiService] = typeof(global::Android.Net.Wifi.WifiManager),
        [Context.WindowService] = typeof(global::Android.Views.WindowManagerImpl),
    };

    public static JavaObject Named(ContextLink link, string name) =>
        OfType(link, ByName.GetValueOrDefault(name) ?? throw Running.NotModelled($"the system service '{name}'"));

    public static JavaObject OfType(ContextLink link, Type type)
    {
        var known = link.Process?.Locals.Get<Dictionary<Type, JavaObject>>() ?? [];
        return known.TryGetValue(type, out var manager) ? manager : known[type] = (JavaObject)Blank.Of(type);
    }

    /// <summary>
    /// The app's services that the system has a record of (ActiveServices.getRunningServiceInfoLocked).
    /// </summary>
    public static List<ActivityManager.RunningServiceInfo> RunningServices(int most)
    {
        SimulatedThread.Current?.MayBePreempted("GetRunningServices", isCall: true);
        var services = (Running.AnySimulation ?? Running.Simulation).Device.Inspector.Describe().Services;
        return
        [
            .. services
                .Take(most)
                .Select(service => new ActivityManager.RunningServiceInfo
                {
                    Service = ComponentName.Of(service.Service),
                    Pid = service.Pid ?? 0,
                    Started = service.Started,
                    Foreground = service.Foreground,
                    ClientCount = service.Connections,
                }),
        ];
    }

    /// <summary>Process.killProcess. An app may kill only its own.</summary>
    public static void Kill(int pid)
    {
        if (pid == Running.Process.Record.Pid)
            Running.Die("Process.KillProcess");
        Running.Simulation.Request(new(Op.Kill) { Pid = pid });
    }
}
