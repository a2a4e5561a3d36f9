using ServiceLaunch.Android;

namespace ServiceLaunch.Library;

/// <summary>
/// The runtime knows a connection by name. Each of the user's is named after its class, with a number from the second
/// on.
/// </summary>
internal sealed class ConnectionNames
{
    private readonly Dictionary<IServiceConnection, Name> names = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Name, IServiceConnection> connections = [];

    public IServiceConnection this[Name name] => connections[name];

    public Name? NameOf(IServiceConnection? connection)
    {
        if (connection is null)
            return null;
        if (names.TryGetValue(connection, out var name))
            return name;
        var className = connection.GetType().Name;
        name = className;
        for (var number = 2; !connections.TryAdd(name, connection); number++)
            name = $"{className}#{number}";
        return names[connection] = name;
    }
}
