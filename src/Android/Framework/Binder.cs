using ServiceLaunch.Runtime;

namespace Android.OS;

/// <summary>
/// What a service hands to its clients. In its own process they get this very object, and elsewhere a proxy.
/// </summary>
public partial class Binder : JavaObject, IBinder
{
    private IInterface? implementation;
    private BinderNode? node;

    public Binder() { }

    public Binder(string? descriptor) => AttachInterface(null, descriptor);

    protected Binder(IntPtr javaReference, JniHandleOwnership transfer) { }

    public virtual string? InterfaceDescriptor => Descriptor;

    public virtual bool IsBinderAlive => true;

    /// <summary>The process that made it, or for one that the test made, the first that handed it out.</summary>
    internal HostedProcess? Owner { get; set; } = HostedProcess.Current;

    private string? Descriptor { get; set; }

    public virtual bool PingBinder() => true;

    public virtual void AttachInterface(IInterface? owner, string? descriptor) =>
        (implementation, Descriptor) = (owner, descriptor);

    public virtual IInterface? QueryLocalInterface(string descriptor) =>
        descriptor == Descriptor ? implementation : null;

    /// <summary>A local binder dies only with the process that would be told.</summary>
    public virtual void LinkToDeath(IBinderDeathRecipient recipient, int flags) { }

    public virtual bool UnlinkToDeath(IBinderDeathRecipient recipient, int flags) => true;

    public bool Transact(int code, Parcel data, Parcel? reply, TransactionFlags flags)
    {
        data.SetDataPosition(0);
        var isHandled = OnTransact(code, data, reply, (int)flags);
        reply?.SetDataPosition(0);
        return isHandled;
    }

    /// <summary>What the runtime knows it by, once a service has returned it.</summary>
    internal BinderNode Publish(HostedProcess host) =>
        node ??= new() { Owner = (Owner ??= host).Record, Target = this };

    protected virtual bool OnTransact(int code, Parcel data, Parcel? reply, int flags) => false;
}
