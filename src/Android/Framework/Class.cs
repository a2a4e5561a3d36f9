namespace Java.Lang;

/// <summary>A C# class as Java knows it. Its name is the one in the manifest.</summary>
public sealed partial class Class : Object
{
    private Class(Type type) => Type = type;

    public string Name => JavaNames.Of(Type);

    public string? CanonicalName => Name;

    public string SimpleName => Name[(Name.LastIndexOf('.') + 1)..];

    internal Type Type { get; }

    public static Class FromType(Type type) => new(type);

    public override bool Equals(Object? obj) => obj is Class other && Type == other.Type;

    public override int GetHashCode() => Type.GetHashCode();

    public override string ToString() => $"class {Name}";
}
