using ServiceLaunch.Library;

namespace ServiceLaunch.Android;

/// <summary>
/// Names a service and carries extras to it. Each callback gets a copy of the intent as it was when it was sent.
/// </summary>
public sealed class Intent
{
    private readonly Bundle extras = new();

    /// <summary>An empty intent.</summary>
    public Intent() { }

    /// <summary>An intent with an action. It needs a package or a component before it can be sent.</summary>
    public Intent(string? action) => Action = action;

    /// <summary>An intent for a service class of the context's app.</summary>
    public Intent(Context packageContext, Type type) => SetClass(packageContext, type);

    /// <summary>A copy of another intent.</summary>
    public Intent(Intent o) =>
        (Component, Action, Package, extras) = (o.Component, o.Action, o.Package, o.extras.Copy());

    /// <summary>The service, if the intent names one.</summary>
    public ComponentName? Component { get; private set; }

    /// <summary>The action.</summary>
    public string? Action { get; private set; }

    /// <summary>The package in which the action is resolved.</summary>
    public string? Package { get; private set; }

    /// <summary>A copy of the extras, or null if there are none.</summary>
    public Bundle? Extras => extras.IsEmpty ? null : extras.Copy();

    /// <summary>Sets <see cref="Component"/>.</summary>
    public Intent SetComponent(ComponentName? component)
    {
        Component = component;
        return this;
    }

    /// <summary>Names a service by its class.</summary>
    public Intent SetClass(Context packageContext, Type type) =>
        SetClassName(packageContext.PackageName, packageContext.Link.Simulation.App.NameOf(type));

    /// <summary>Names a service as the manifest does.</summary>
    public Intent SetClassName(string packageName, string className) => SetComponent(new(packageName, className));

    /// <summary>Sets <see cref="Action"/>.</summary>
    public Intent SetAction(string? action)
    {
        Action = action;
        return this;
    }

    /// <summary>Sets <see cref="Package"/>.</summary>
    public Intent SetPackage(string? packageName)
    {
        Package = packageName;
        return this;
    }

    /// <summary>Whether it has the extra.</summary>
    public bool HasExtra(string name) => extras.ContainsKey(name);

    /// <summary>Removes the extra, if it is there.</summary>
    public void RemoveExtra(string name) => extras.Remove(name);

    /// <summary>Sets an extra for each value of a bundle.</summary>
    public Intent PutExtras(Bundle extras)
    {
        this.extras.PutAll(extras);
        return this;
    }

    /// <summary>Sets an extra.</summary>
    public Intent PutExtra(string name, string? value) => Put(name, value);

    /// <summary>The extra, or null if there is none of this type.</summary>
    public string? GetStringExtra(string name) => extras.GetString(name);

    /// <summary>Sets an extra.</summary>
    public Intent PutExtra(string name, int value) => Put(name, value);

    /// <summary>The extra, or the default if there is none of this type.</summary>
    public int GetIntExtra(string name, int defaultValue) => extras.GetInt(name, defaultValue);

    /// <summary>Sets an extra.</summary>
    public Intent PutExtra(string name, long value) => Put(name, value);

    /// <summary>The extra, or the default if there is none of this type.</summary>
    public long GetLongExtra(string name, long defaultValue) => extras.GetLong(name, defaultValue);

    /// <summary>Sets an extra.</summary>
    public Intent PutExtra(string name, bool value) => Put(name, value);

    /// <summary>The extra, or the default if there is none of this type.</summary>
    public bool GetBooleanExtra(string name, bool defaultValue) => extras.GetBoolean(name, defaultValue);

    /// <summary>Sets an extra.</summary>
    public Intent PutExtra(string name, double value) => Put(name, value);

    /// <summary>The extra, or the default if there is none of this type.</summary>
    public double GetDoubleExtra(string name, double defaultValue) => extras.GetDouble(name, defaultValue);

    /// <summary>Sets an extra.</summary>
    public Intent PutExtra(string name, byte[]? value) => Put(name, value);

    /// <summary>The extra, or null if there is none of this type.</summary>
    public byte[]? GetByteArrayExtra(string name) => extras.GetByteArray(name);

    /// <summary>Sets an extra.</summary>
    public Intent PutExtra(string name, string[]? value) => Put(name, value);

    /// <summary>The extra, or null if there is none of this type.</summary>
    public string[]? GetStringArrayExtra(string name) => extras.GetStringArray(name);

    /// <inheritdoc/>
    public override string ToString() => ToModel().ToString();

    internal static Model.Intent Send(Simulation simulation, Intent? intent)
    {
        ArgumentNullException.ThrowIfNull(intent);
        var sent = intent.ToModel();
        if (sent.Extra is { } text)
            simulation.Parcels.Keep(text, intent.extras.Copy().Values);
        return sent;
    }

    internal static Intent? Receive(Simulation simulation, Model.Intent? sent)
    {
        if (sent is null)
            return null;
        var intent = new Intent(sent.Action)
        {
            Package = sent.Package?.Text,
            Component = ComponentName.Of(sent.Component),
        };
        if (simulation.Parcels.ExtrasOf(sent) is { } extras)
            intent.extras.PutAll(extras);
        return intent;
    }

    private Model.Intent ToModel() =>
        Model.Intent.Of(
            Component?.FlattenToString(),
            Action,
            Package,
            extras.IsEmpty ? null : extras.ToString(),
            size: extras.BinarySize
        );

    private Intent Put(string name, object? value)
    {
        extras.Put(name, value);
        return this;
    }
}
