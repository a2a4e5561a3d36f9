using Java.Lang;

namespace Android.OS;

/// <summary>What a <see cref="Handler"/> is sent. Messages are not pooled.</summary>
public sealed class Message : JavaObject, IParcelable
{
    private Bundle? data;

    public int What { get; set; }

    public int Arg1 { get; set; }

    public int Arg2 { get; set; }

    public JavaObject? Obj { get; set; }

    public Messenger? ReplyTo { get; set; }

    public Handler? Target { get; set; }

    public IRunnable? Callback { get; internal init; }

    public bool Asynchronous { get; set; }

    public long When { get; internal set; }

    public Bundle? Data
    {
        get => data ??= new();
        set => data = value;
    }

    public static Message? Obtain() => new();

    public static Message? Obtain(Message? orig) => orig!.Copy();

    public static Message? Obtain(Handler? h) => Obtain(h, 0);

    public static Message? Obtain(Handler? h, IRunnable? callback) => new() { Target = h, Callback = callback };

    public static Message? Obtain(Handler h, Action callback) => Obtain(h, new Runnable(callback));

    public static Message? Obtain(Handler? h, int what) => Obtain(h, what, 0, 0);

    public static Message? Obtain(Handler? h, int what, JavaObject? obj) => Obtain(h, what, 0, 0, obj);

    public static Message? Obtain(Handler? h, int what, int arg1, int arg2) => Obtain(h, what, arg1, arg2, null);

    public static Message? Obtain(Handler? h, int what, int arg1, int arg2, JavaObject? obj) =>
        new()
        {
            Target = h,
            What = what,
            Arg1 = arg1,
            Arg2 = arg2,
            Obj = obj,
        };

    public Bundle? PeekData() => data;

    public void SendToTarget() => Target!.SendMessage(this);

    public void Recycle() { }

    public int DescribeContents() => 0;

    public void WriteToParcel(Parcel? dest, ParcelableWriteFlags flags) => dest!.Write(Copy());

    internal Message Copy()
    {
        var copy = (Message)MemberwiseClone();
        copy.data = data?.DeepCopy();
        return copy;
    }

    internal void Dispatch() => Target!.DispatchMessage(this);
}
