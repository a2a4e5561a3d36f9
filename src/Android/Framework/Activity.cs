namespace Android.App;

/// <summary>
/// Lets an app's MainActivity compile, and serve as a context. Its lifecycle is not run: make one inside
/// <c>TestDevice.OnMainThread</c>, and call its methods.
/// </summary>
public partial class Activity : ContextWrapper
{
    public Activity()
        : base(HostedProcess.Current is null ? null : Application.Context) { }

    protected internal Activity(IntPtr javaReference, JniHandleOwnership transfer)
        : this() { }

    public Application? Application => (Application?)ApplicationContext;

    public void RunOnUiThread(Action action)
    {
        if (MainLooper!.IsCurrentThread)
            action();
        else
            new Handler(MainLooper).Post(action);
    }
}
