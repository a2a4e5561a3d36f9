namespace ServiceLaunch.StandIn;

/// <summary>Posts to the main thread of a context's process.</summary>
internal sealed class MainExecutor(Context context) : JavaObject, Java.Util.Concurrent.IExecutor
{
    public void Execute(Java.Lang.IRunnable? command) => new Handler(context.MainLooper!).Post(command!);
}
