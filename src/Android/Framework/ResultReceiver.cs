namespace Android.OS;

/// <summary>A callback that can be put in an intent. A result for a process that has died is dropped.</summary>
public class ResultReceiver(Handler? handler) : JavaObject, IParcelable
{
    private readonly HostedProcess? owner = HostedProcess.Current;

    public virtual void Send(Result resultCode, Bundle? resultData)
    {
        var data = resultData?.DeepCopy();
        void Deliver() => OnReceiveResult((int)resultCode, data);
        if (handler is not null)
            handler.Post(Deliver);
        else if (owner is null || owner == HostedProcess.Current)
            Deliver();
        else
            owner.Simulation.Threads.Start(owner, "binder", Deliver);
    }

    public virtual int DescribeContents() => 0;

    public virtual void WriteToParcel(Parcel? @out, ParcelableWriteFlags flags) => @out!.Write(this);

    protected virtual void OnReceiveResult(int resultCode, Bundle? resultData) { }
}
