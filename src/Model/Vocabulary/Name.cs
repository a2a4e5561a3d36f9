using System.Diagnostics.CodeAnalysis;

namespace ServiceLaunch.Model;

/// <summary>The name of a package, process, service or connection. Equal names are the same object.</summary>
internal sealed class Name
{
    private static readonly InternTable<string, Name> Table = new((text, id) => new Name(text, id));

    private Name(string text, int id) => (Text, Id) = (text, id);

    public string Text { get; }

    public int Id { get; }

    /// <summary>The class name of a service without its package: "Sync" for "com.a/com.a.Sync".</summary>
    public string SimpleName => Text[(Text.LastIndexOfAny(['.', '/']) + 1)..];

    [return: NotNullIfNotNull(nameof(text))]
    public static implicit operator Name?(string? text) => text is null ? null : Table.Get(text);

    public static Name? FromId(int id) => Table[id];

    public override string ToString() => Text;
}
