namespace Android.OS;

/// <summary>Sends messages to a handler, in this process or another. To another they go as copies.</summary>
public sealed partial class Messenger : JavaObject, IParcelable
{
    private readonly Binder? target;

    public Messenger(Handler? target) => this.target = new MessengerImpl(target!);

    public Messenger(IBinder? target) => this.target = target is null ? null : BinderProxy.TargetOf(target);

    public IBinder? Binder => BinderProxy.For(target!);

    public void Send(Message? message)
    {
        var endpoint =
            target as MessengerImpl
            ?? throw new Java.Lang.NullPointerException("The binder is not that of a Messenger.");
        BinderProxy.Reach(endpoint, "Messenger.Send");
        var isLocal = endpoint.Owner == HostedProcess.Current;
        if (!isLocal && message!.Callback is not null)
            throw new Java.Lang.RuntimeException("Can't marshal callbacks across processes.");
        if (!isLocal && message!.Obj is not (null or IParcelable))
            throw new Java.Lang.RuntimeException("Can't marshal non-Parcelable objects across processes.");
        endpoint.Handler.SendMessage(isLocal ? message! : message!.Copy());
    }

    public int DescribeContents() => 0;

    public void WriteToParcel(Parcel? @out, ParcelableWriteFlags flags) => @out!.Write(this);

    public override bool Equals(JavaObject? obj) => obj is Messenger other && target == other.target;

    public override int GetHashCode() => target?.GetHashCode() ?? 0;

    private sealed class MessengerImpl(Handler handler) : Binder
    {
        public Handler Handler => handler;
    }
}
