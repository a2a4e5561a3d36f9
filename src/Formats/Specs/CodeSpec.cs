using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Specs;

/// <summary>
/// A spec beside an app's manifest, which states what the app's code does in place of what is assumed.
/// </summary>
/// <param name="Path">Its file.</param>
/// <param name="App">The app with all that the spec adds to it.</param>
/// <param name="Described">The classes of the services whose code it states.</param>
/// <param name="Callers">For the services that it names, all that outside code does to them.</param>
internal sealed record CodeSpec(
    string Path,
    AppInfo App,
    IReadOnlySet<string> Described,
    IReadOnlyDictionary<Name, Callers> Callers
)
{
    public const string FileName = "servicelaunch.yaml";

    /// <summary>Keys that let the same file serve <c>check</c>. The app comes from the project here.</summary>
    private static readonly string[] OtherKeys = ["name", "about", "source", "manifest", "steps"];

    /// <summary>Scripts are read for the newest level, which has every call and callback.</summary>
    public static CodeSpec Read(string path, AppInfo app)
    {
        if (YamlText.Parse(TextFile.Read(path, Limits.SpecBytes), path) is not [{ Map: not null } document])
            throw new InputException(new(path, 1, 1), "expected one spec, with 'services' or 'callers'");
        var (root, platform) = (new Fields(document), Platform.Of(Platform.Levels[^1]));
        Array.ForEach(OtherKeys, key => root.Find(key));
        var dialect = new SpecDialect([app], platform);
        var reader = new SetupReader(platform, dialect);
        var services = ByComponent(root["services"], dialect.Service);
        var receivers = ByComponent(root["receivers"], dialect.Receiver);
        var described = app with
        {
            Services =
            [
                .. app.Services.Select(each =>
                    services.GetValueOrDefault(app.ComponentOf(each)) is { } keys
                        ? reader.ReadService(keys, app.Package, each)
                        : each
                ),
            ],
            Receivers =
            [
                .. app.Receivers.Select(each =>
                    receivers.GetValueOrDefault(app.ComponentOf(each)) is { } keys
                        ? reader.ReadReceiver(keys, app.Package, each)
                        : each
                ),
            ],
            Permissions = [],
        };
        var spec = new CodeSpec(
            path,
            reader.ReadApp(root, described),
            services.Keys.Select(name => name.Text.Split('/', 2)[1]).ToHashSet(),
            CallersReader.Read(root["callers"], dialect)
        );
        root.RejectUnknown();
        return spec;
    }

    private static Dictionary<Name, Fields> ByComponent(Node? map, Func<Node, Name> componentOf)
    {
        var all = new Dictionary<Name, Fields>();
        foreach (var (name, keys) in map?.Entries ?? [])
        {
            if (!all.TryAdd(componentOf(name), new(keys)))
                throw name.Error($"{Suggestion.Quote(name.Text)} is described twice");
        }

        return all;
    }
}
