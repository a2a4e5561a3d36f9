using Java.Lang;

namespace Android.OS;

/// <summary>Sends work and messages to the thread of a looper. On a main thread each is one step.</summary>
public partial class Handler : JavaObject
{
    private readonly Func<Message, bool>? callback;

    public Handler()
        : this((ICallback?)null) { }

    public Handler(ICallback? callback)
        : this(Looper.Require("create handler inside thread"), callback) { }

    public Handler(Action<Message> handler)
        : this() =>
        callback = message =>
        {
            handler(message);
            return true;
        };

    public Handler(Looper looper)
        : this(looper, null) { }

    public Handler(Looper looper, ICallback? callback)
    {
        Looper = looper
            ?? throw new NullPointerException("Attempt to read from field 'Looper.mQueue' on a null object reference");
        this.callback = callback is null ? null : callback.HandleMessage;
    }

    protected Handler(IntPtr javaReference, JniHandleOwnership transfer)
        : this() { }

    /// <summary>Handles messages in place of a subclass.</summary>
    public interface ICallback : IJavaObject
    {
        bool HandleMessage(Message msg);
    }

    public Looper Looper { get; }

    public static Handler CreateAsync(Looper looper) => new(looper);

    public virtual void HandleMessage(Message msg) { }

    public virtual void DispatchMessage(Message msg)
    {
        if (msg.Callback is { } work)
            work.Run();
        else if (callback?.Invoke(msg) != true)
            HandleMessage(msg);
    }

    public Message ObtainMessage() => ObtainMessage(0);

    public Message ObtainMessage(int what) => ObtainMessage(what, null);

    public Message ObtainMessage(int what, JavaObject? obj) => ObtainMessage(what, 0, 0, obj);

    public Message ObtainMessage(int what, int arg1, int arg2) => ObtainMessage(what, arg1, arg2, null);

    public Message ObtainMessage(int what, int arg1, int arg2, JavaObject? obj) =>
        Message.Obtain(this, what, arg1, arg2, obj)!;

    public bool Post(Action action) => PostDelayed(action, 0);

    public bool Post(IRunnable r) => PostDelayed(r, 0);

    public bool PostDelayed(Action action, long delayMillis) => PostDelayed(Wrap(action), delayMillis);

    public bool PostDelayed(IRunnable r, long delayMillis) => PostDelayed(r, null, delayMillis);

    public bool PostDelayed(IRunnable r, JavaObject? token, long delayMillis) =>
        SendMessageDelayed(new() { Callback = r, Obj = token }, delayMillis);

    public bool PostAtTime(Action action, long uptimeMillis) => PostAtTime(Wrap(action), uptimeMillis);

    public bool PostAtTime(Action action, JavaObject token, long uptimeMillis) =>
        PostAtTime(Wrap(action), token, uptimeMillis);

    public bool PostAtTime(IRunnable r, long uptimeMillis) => PostAtTime(r, null, uptimeMillis);

    public bool PostAtTime(IRunnable r, JavaObject? token, long uptimeMillis) =>
        SendMessageAtTime(new() { Callback = r, Obj = token }, uptimeMillis);

    public bool PostAtFrontOfQueue(Action action) => PostAtFrontOfQueue(Wrap(action));

    public bool PostAtFrontOfQueue(IRunnable r) => SendMessageAtFrontOfQueue(new() { Callback = r });

    public bool SendEmptyMessage(int what) => SendEmptyMessageDelayed(what, 0);

    public bool SendEmptyMessageDelayed(int what, long delayMillis) =>
        SendMessageDelayed(new() { What = what }, delayMillis);

    public bool SendEmptyMessageAtTime(int what, long uptimeMillis) =>
        SendMessageAtTime(new() { What = what }, uptimeMillis);

    public bool SendMessage(Message msg) => SendMessageDelayed(msg, 0);

    public bool SendMessageDelayed(Message msg, long delayMillis) =>
        SendMessageAtTime(msg, SystemClock.UptimeMillis() + System.Math.Clamp(delayMillis, 0, long.MaxValue / 2));

    public virtual bool SendMessageAtTime(Message msg, long uptimeMillis) => Enqueue(msg, uptimeMillis, atFront: false);

    public bool SendMessageAtFrontOfQueue(Message msg) => Enqueue(msg, 0, atFront: true);

    public bool HasCallbacks(IRunnable r) => Has(message => message.Callback == r);

    public bool HasMessages(int what) => HasMessages(what, null);

    public bool HasMessages(int what, JavaObject? @object) => Has(message => Is(message, what, @object));

    public void RemoveCallbacks(Action action) =>
        Remove(message => (message.Callback as Runnable)?.Handler == action && action is not null);

    public void RemoveCallbacks(IRunnable r) => RemoveCallbacks(r, null);

    public void RemoveCallbacks(IRunnable r, JavaObject? token) =>
        Remove(message => r is not null && message.Callback == r && HasToken(message, token));

    public void RemoveMessages(int what) => RemoveMessages(what, null);

    public void RemoveMessages(int what, JavaObject? @object) => Remove(message => Is(message, what, @object));

    public void RemoveCallbacksAndMessages(JavaObject? token) => Remove(message => HasToken(message, token));

    private static Runnable Wrap(Action action) => new(action ?? throw new ArgumentNullException(nameof(action)));

    private static bool HasToken(Message message, JavaObject? token) => token is null || message.Obj == token;

    /// <summary>Posted work has a What of 0, so RemoveMessages(0) takes it too, as on Android.</summary>
    private static bool Is(Message message, int what, JavaObject? token) =>
        message.What == what && HasToken(message, token);

    private bool Enqueue(Message message, long when, bool atFront)
    {
        Hooks.Touch("Handler.Post");
        if (Looper.Has(queued => queued == message))
            throw new IllegalStateException("This message is already in use.");
        (message.Target, message.When) = (this, when);
        return Looper.Enqueue(message, when - SystemClock.UptimeMillis(), atFront);
    }

    private bool Has(Func<Message, bool> matches) => Looper.Has(message => message.Target == this && matches(message));

    private void Remove(Func<Message, bool> matches)
    {
        Hooks.Touch("Handler.RemoveCallbacks");
        Looper.Remove(message => message.Target == this && matches(message));
    }
}
