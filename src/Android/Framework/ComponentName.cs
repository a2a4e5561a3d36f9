namespace Android.Content;

/// <summary>The name of a service, receiver or activity.</summary>
public sealed class ComponentName(string pkg, string cls) : JavaObject, IParcelable
{
    public ComponentName(Context pkg, string cls)
        : this(pkg.PackageName!, cls) { }

    public ComponentName(Context pkg, Java.Lang.Class cls)
        : this(pkg, cls.Name) { }

    public string PackageName => pkg;

    public string ClassName => cls;

    public string? ShortClassName => cls.StartsWith($"{pkg}.", StringComparison.Ordinal) ? cls[pkg.Length..] : cls;

    public static ComponentName? UnflattenFromString(string str) =>
        str.Split('/', 2) is [var package, var name]
            ? new(package, name.StartsWith('.') ? package + name : name)
            : null;

    public string FlattenToString() => $"{pkg}/{cls}";

    public string FlattenToShortString() => $"{pkg}/{ShortClassName}";

    public string? ToShortString() => $"{{{FlattenToString()}}}";

    public int DescribeContents() => 0;

    public void WriteToParcel(Parcel? @out, ParcelableWriteFlags flags) => @out!.Write(this);

    public override bool Equals(JavaObject? obj) =>
        obj is ComponentName other && pkg == other.PackageName && cls == other.ClassName;

    public override int GetHashCode() => HashCode.Combine(pkg, cls);

    public override string ToString() => $"ComponentInfo{ToShortString()}";

    internal static ComponentName? Of(object? name) =>
        name is ServiceLaunch.Model.Name { Text: var text } ? UnflattenFromString(text) : null;
}
