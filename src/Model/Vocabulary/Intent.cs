namespace ServiceLaunch.Model;

/// <summary>An immutable intent. Equal intents are the same object.</summary>
internal sealed class Intent
{
    /// <summary>What is left of the one-megabyte binder buffer for an intent.</summary>
    public const int MaxBytes = 1_040_384;

    /// <summary>One-way calls may use only half of it.</summary>
    public const int MaxOneWayBytes = MaxBytes / 2;

    private static readonly InternTable<Parts, Intent> Table = new((parts, id) => new Intent(parts, id));
    private readonly Parts parts;

    private Intent(Parts parts, int id) => (this.parts, Id) = (parts, id);

    public int Id { get; }

    public Name? Component => parts.Component;

    public string? Action => parts.Action;

    public Name? Package => parts.Package;

    /// <summary>Stands for all the extras.</summary>
    public string? Extra => parts.Extra;

    public bool HasFileDescriptors => parts.HasFileDescriptors;

    /// <summary>Bytes that the intent carries besides <see cref="Extra"/>.</summary>
    public int Size => parts.Size;

    /// <summary>What it takes up in a parcel, which holds text as UTF-16.</summary>
    public long Bytes => Size + (2L * (Extra?.Length ?? 0));

    /// <summary>The intent without its payload, which is all that Android compares.</summary>
    public Intent Filter => field ??= Of(Component, Action, Package);

    public static Intent Of(
        Name? component,
        string? action = null,
        Name? package = null,
        string? extra = null,
        bool hasFileDescriptors = false,
        int size = 0
    ) => Table.Get(new Parts(component, action, package, extra, hasFileDescriptors, size));

    public static Intent? FromId(int id) => Table[id];

    /// <summary>The form that Android's exception messages show.</summary>
    public override string ToString()
    {
        var action = Action is null ? "" : $"act={Action} ";
        var package = Package is null ? "" : $"pkg={Package} ";
        var component = Component is null ? "" : $"cmp={Component} ";
        return $"Intent {{ {action}{package}{component}{(this == Filter ? "" : "(has extras) ")}}}";
    }

    private readonly record struct Parts(
        Name? Component,
        string? Action,
        Name? Package,
        string? Extra,
        bool HasFileDescriptors,
        int Size
    );
}
