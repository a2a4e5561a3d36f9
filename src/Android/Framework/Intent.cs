using Java.Lang;
using SentIntent = ServiceLaunch.Model.Intent;
using Uri = Android.Net.Uri;

namespace Android.Content;

/// <summary>
/// Names a component and carries values to it. Each callback gets a copy of it as it was when it was sent.
/// </summary>
public partial class Intent : JavaObject, IParcelable
{
    // The model's intent has no place for these, so they travel among the extras.
    private const string DataKey = "<data>";
    private const string TypeKey = "<type>";
    private const string FlagsKey = "<flags>";
    private const string CategoriesKey = "<categories>";
    private const string OpenKey = "<any>";

    private readonly Bundle details = new();
    private Bundle extras = new();
    private string? action;
    private string? package;
    private ComponentName? component;

    public Intent() { }

    public Intent(string? action) => this.action = action;

    public Intent(string? action, Uri? uri)
        : this(action) => SetData(uri);

    public Intent(Context packageContext, Type type) => SetClass(packageContext, type);

    public Intent(Context? packageContext, Class? cls) => SetClass(packageContext!, cls!);

    public Intent(string action, Uri uri, Context packageContext, Type type)
        : this(action, uri) => SetClass(packageContext, type);

    public Intent(string? action, Uri? uri, Context? packageContext, Class? cls)
        : this(action, uri) => SetClass(packageContext!, cls!);

    public Intent(Intent? o) =>
        (action, package, component, extras, details) = (
            o!.action,
            o.package,
            o.component,
            new(o.extras),
            new(o.details)
        );

    protected internal Intent(IntPtr javaReference, JniHandleOwnership transfer) { }

    public virtual string? Action
    {
        get
        {
            if (action is null && extras.IsOpen)
                Running.AnySimulation?.Assume(
                    "unknown-action",
                    "The app may send the service an intent with no action."
                );
            return action;
        }
    }

    public virtual string? Package => package;

    public virtual ComponentName? Component => component;

    public virtual Uri? Data =>
        details.Get<Uri?>(DataKey, null) ?? (extras.IsOpen ? extras.Get<Uri?>(DataKey, null) : null);

    public virtual string? DataString => Data?.ToString();

    public virtual string? Scheme => Data?.Scheme;

    public virtual string? Type => details.Get<string?>(TypeKey, null);

    public virtual ActivityFlags Flags => details.Get<ActivityFlags>(FlagsKey, default);

    public virtual ICollection<string>? Categories => details.Get<string[]?>(CategoriesKey, null);

    /// <summary>A copy of the extras, or null if there are none.</summary>
    public virtual Bundle? Extras => extras.IsEmpty ? null : new(extras);

    public virtual Intent SetAction(string? action) => With(() => this.action = action);

    public virtual Intent SetPackage(string? packageName) => With(() => package = packageName);

    public virtual Intent SetComponent(ComponentName? component) => With(() => this.component = component);

    public Intent SetClass(Context packageContext, Type type) => SetClassName(packageContext, JavaNames.Of(type));

    public virtual Intent SetClass(Context packageContext, Class cls) => SetClassName(packageContext, cls.Name);

    public virtual Intent SetClassName(Context packageContext, string className) =>
        SetClassName(
            (packageContext ?? throw new NullPointerException("The context is null.")).PackageName!,
            className
        );

    public virtual Intent SetClassName(string packageName, string className) =>
        SetComponent(new(packageName, className));

    public virtual Intent SetData(Uri? data) => SetDataAndType(data, null);

    public virtual Intent SetType(string? type) => SetDataAndType(null, type);

    public virtual Intent SetDataAndType(Uri? data, string? type) => SetDetail(DataKey, data).SetDetail(TypeKey, type);

    public virtual Intent SetFlags(ActivityFlags flags) => SetDetail(FlagsKey, flags);

    public virtual Intent AddFlags(ActivityFlags flags) => SetFlags(Flags | flags);

    public virtual Intent AddCategory(string? category) =>
        SetDetail(CategoriesKey, (Categories ?? []).Union([category!]).ToArray());

    public virtual bool HasCategory(string? category) => Categories?.Contains(category!) ?? false;

    public virtual bool HasExtra(string? name) => extras.ContainsKey(name);

    public virtual void RemoveExtra(string? name) => extras.Remove(name);

    public virtual Intent PutExtras(Bundle extras) => With(() => this.extras.PutAll(extras));

    public virtual Intent PutExtras(Intent src) => PutExtras(src.extras);

    public virtual Intent ReplaceExtras(Bundle? extras) =>
        With(() => this.extras = extras is null ? new() : new(extras));

    public virtual bool FilterEquals(Intent? other) =>
        other is not null
        && (action, package, Type) == (other.action, other.package, other.Type)
        && Equals(component, other.component)
        && Equals(details.Get<Uri?>(DataKey, null), other.details.Get<Uri?>(DataKey, null));

    public virtual int DescribeContents() => 0;

    public virtual void WriteToParcel(Parcel? @out, ParcelableWriteFlags flags) => @out!.Write(this);

    public override string ToString() =>
        SentIntent.Of(component?.FlattenToString(), action, package, extras.Size() == 0 ? null : "").ToString();

    /// <summary>An intent whose extras are not known: see <see cref="BaseBundle.IsOpen"/>.</summary>
    internal Intent WithAnyExtras() => With(() => extras.IsOpen = true);

    internal static SentIntent Send(Simulation simulation, Intent? intent)
    {
        if (intent is null)
            throw new NullPointerException("The intent is null.");
        var values = new Bundle(intent.extras);
        values.PutAll(intent.details);
        if (values.IsOpen)
            values.Put(OpenKey, true);
        var text = values.IsEmpty ? null : Marshalling.Show(values.Values);
        if (text is not null)
            simulation.Parcels.Keep(text, values.Values);
        return SentIntent.Of(
            intent.component?.FlattenToString(),
            intent.action,
            intent.package,
            text,
            size: Marshalling.HiddenSize(values)
        );
    }

    internal static Intent? Receive(Simulation simulation, SentIntent? sent)
    {
        if (sent is null)
            return null;
        var intent = new Intent(sent.Action)
        {
            package = sent.Package?.Text,
            component = ComponentName.Of(sent.Component),
        };
        foreach (var (key, value) in simulation.Parcels.ExtrasOf(sent) ?? new Dictionary<string, object?>())
        {
            if (key == OpenKey)
                intent.extras.IsOpen = true;
            else
                (key is DataKey or TypeKey or FlagsKey or CategoriesKey ? intent.details : intent.extras).Put(
                    key,
                    Marshalling.Copy(value)
                );
        }

        return intent;
    }

    private Intent SetDetail(string key, object? value)
    {
        if (value is null)
            details.Remove(key);
        else
            details.Put(key, value);
        return this;
    }

    private Intent With(Action change)
    {
        change();
        return this;
    }
}
