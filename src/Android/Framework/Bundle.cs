namespace Android.OS;

/// <summary>Values by name. It crosses to another process, or through the system, as a copy.</summary>
public sealed partial class Bundle : BaseBundle, IParcelable
{
    public Bundle() { }

    public Bundle(int capacity) { }

    public Bundle(Bundle? b) => PutAll(b);

    internal Bundle(IntPtr javaReference, JniHandleOwnership transfer) { }

    public static Bundle? Empty => new();

    public void PutAll(Bundle? bundle)
    {
        CopyFrom(bundle!.Values);
        IsOpen |= bundle.IsOpen;
    }

    public Bundle? DeepCopy() => new(this);

    public int DescribeContents() => 0;

    public void WriteToParcel(Parcel? parcel, ParcelableWriteFlags flags) => parcel!.Write(this);
}
