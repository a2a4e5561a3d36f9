namespace ServiceLaunch.Library;

/// <summary>
/// The runtime knows a connection by name. Each of the user's is named after its class, with a number from the second
/// on.
/// </summary>
internal sealed class ConnectionNames
{
    private readonly Dictionary<object, Name> names = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Name, IComponent> connections = [];

    public IComponent this[Name name] => connections[name];

    public Name? NameOf(IComponent? connection)
    {
        if (connection is null)
            return null;
        if (names.TryGetValue(connection.Target, out var name))
            return name;
        var className = connection.Target.GetType().Name;
        name = className;
        for (var number = 2; !connections.TryAdd(name, connection); number++)
            name = $"{className}#{number}";
        return names[connection.Target] = name;
    }
}
