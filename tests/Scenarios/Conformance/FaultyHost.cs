using System.Text.Json.Nodes;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Tests.Conformance;

/// <summary>A host of one process at API 28, with no code from the runtime, that has the given faults.</summary>
internal sealed class FaultyHost(params FieldFault[] faults) : IDriver
{
    private static readonly Hello Greeting = new()
    {
        Apis = [28],
        Stepped = false,
        Ops = new HashSet<Op>
        {
            Op.Launch,
            Op.StartService,
            Op.StopService,
            Op.StopSelf,
            Op.BindService,
            Op.UnbindService,
            Op.Settle,
        },
        Events = Hello
            .Default.Events.Where(kind =>
                kind.IsServiceCallback() || kind.IsConnectionCallback() || kind == EventKind.Returned
            )
            .ToHashSet(),
    };

    private readonly Dictionary<string, Life> lives = [];
    private readonly Dictionary<string, Life> instances = [];
    private readonly Dictionary<string, Client> clients = [];
    private readonly HashSet<string> stopped = [];
    private readonly List<Action> queue = [];
    private JsonArray events = [];
    private JsonNode app = null!;
    private int allStarts;

    public string Answer(string request)
    {
        var json = JsonNode.Parse(request)!;
        var (op, intent) = ((string)json["op"]!, json["intent"]!);
        events = [];
        switch (op)
        {
            case "hello":
                return Greeting.ToJson().ToJsonString();
            case "reset":
                Reset(json["apps"]![0]!);
                break;
            case "settle":
                Settle();
                break;
            case "startService":
                Return(op, Start(intent));
                break;
            case "stopService":
                Return(op, Stop(intent));
                break;
            case "bindService":
                Return(op, Bind(intent, (string)json["connection"]!, json["flags"]!.AsArray().Count > 0));
                break;
            case "unbindService":
                Return(op, Unbind((string)json["connection"]!));
                break;
            case "stopSelf" when instances.TryGetValue((string)json["service"]!, out var life):
                Return(op, StopSelf(life, (int?)json["startId"] ?? -1));
                break;
            case "stopSelf":
                return """{"error":"no live instance"}""";
        }

        return new JsonObject { ["events"] = events }.ToJsonString();
    }

    private bool Has(FieldFault fault) => faults.Contains(fault);

    private void Reset(JsonNode installed)
    {
        (app, allStarts) = (installed, 0);
        lives.Clear();
        instances.Clear();
        clients.Clear();
        stopped.Clear();
        queue.Clear();
    }

    private void Settle()
    {
        for (var i = 0; i < queue.Count; i++)
            queue[i]();
        queue.Clear();
    }

    private void Emit(string name, string? service, params (string Key, JsonNode? Value)[] keys)
    {
        var happened = new JsonObject
        {
            ["event"] = name,
            ["process"] = (string?)app["package"],
            ["service"] = service,
        };
        foreach (var (key, value) in keys)
            happened[key] = value?.DeepClone();
        events.Add(happened);
    }

    private void Return(string call, JsonNode? value) => Emit("returned", null, ("call", call), ("value", value));

    private Life? Resolve(JsonNode intent) =>
        app["services"]!
            .AsArray()
            .Select(info => new Life($"{app["package"]}/{info!["name"]}", info))
            .FirstOrDefault(life =>
                (bool)life.Info["enabled"]!
                && (
                    intent["component"] is { } component
                        ? (string?)component == life.Name
                        : (intent["package"] ?? app["package"])!.ToString() == app["package"]!.ToString()
                            && life.Info["actions"]!
                                .AsArray()
                                .Any(action =>
                                    intent["action"] is { } wanted
                                        ? JsonNode.DeepEquals(action, wanted)
                                        : intent["package"] is not null
                                )
                )
            );

    private Life? Open(JsonNode intent) =>
        Resolve(intent) is not { } fresh ? null
        : lives.TryAdd(fresh.Name, fresh) ? fresh
        : lives[fresh.Name];

    private string? Start(JsonNode intent)
    {
        if (Open(intent) is not { } life)
            return null;
        life.IsStarted = !Has(FieldFault.EarlierStopStillCounts) || !life.WasStopped;
        var id = life.LastStartId = Has(FieldFault.StartIdsAreGlobal) ? ++allStarts : life.LastStartId + 1;
        Create(life);
        queue.Add(() => Emit("onStartCommand", life.Name, ("intent", intent), ("flags", 0), ("startId", id)));
        return life.Name;
    }

    private bool Stop(JsonNode intent)
    {
        if (Resolve(intent)?.Name is not { } name)
            return false;
        if (!lives.TryGetValue(name, out var life))
            return Has(FieldFault.SecondStopIsTrue) && stopped.Contains(name);
        stopped.Add(name);
        (life.IsStarted, life.WasStopped) = (false, true);
        if (!life.IsHeld || Has(FieldFault.StopDestroysBoundService))
            End(life, unbinds: !Has(FieldFault.StopSkipsUnbind));
        return !life.IsHeld || !Has(FieldFault.StopWhileBoundIsFalse);
    }

    private bool StopSelf(Life life, int startId)
    {
        if (life.IsOver || (startId >= 0 && startId != life.LastStartId && !Has(FieldFault.OldStartIdStops)))
            return false;
        life.IsStarted = false;
        if (!life.IsHeld)
            End(life);
        return true;
    }

    private bool Bind(JsonNode intent, string connection, bool creates)
    {
        clients.TryAdd(connection, new(connection));
        if (Open(intent) is not { } life)
            return false;
        var filter = Has(FieldFault.OneBindForAllIntents)
            ? ""
            : $"{intent["component"]} {intent["action"]} {intent["package"]}";
        if (Has(FieldFault.ExtrasSplitBinding))
            filter += intent["extra"];
        life.Bindings.TryAdd(filter, new(life, intent));
        var link = new Link(clients[connection], life.Bindings[filter], creates);
        life.BeganWithBind |= creates && !life.IsCreated;
        life.Links.Add(link);
        link.Client.Links.Add(link);
        if (creates || Has(FieldFault.WeakBindCreates))
            Create(life);
        if (link.Binding.IsAnswered)
            Tell(link);
        if (link.Binding.WantsRebind || (life.IsCreated && !link.Binding.IsAsked))
            Ask(link.Binding);
        return true;
    }

    private JsonNode? Unbind(string connection)
    {
        clients.Remove(connection, out var client);
        foreach (var link in client?.Links ?? [])
        {
            var life = link.Binding.Life;
            life.Links.Remove(link);
            if (life.IsOver)
                continue;
            if (Has(FieldFault.UnbindDisconnects))
                queue.Add(() => Emit("onServiceDisconnected", life.Name, ("connection", connection)));
            if (link.Binding.IsBound && (!link.Binding.Links.Any() || Has(FieldFault.UnbindForEachClient)))
                Release(link.Binding);
            var isNeeded =
                life.IsHeld
                || ((bool)life.Info["nullBinder"]! && Has(FieldFault.NullBinderLeaks))
                || (life.IsStarted && !(life.BeganWithBind && Has(FieldFault.UnbindDestroysStartedService)))
                || (life.Links.Count > 0 && Has(FieldFault.WeakBindKeepsAlive));
            if (link.Creates && !isNeeded)
                End(life);
        }

        return null;
    }

    private void Create(Life life)
    {
        if (life.IsCreated)
            return;
        life.IsCreated = true;
        queue.Add(() => Emit("onCreate", (instances[life.Name] = life).Name));
        if (Has(FieldFault.CreatesInsideTheCall))
            Settle();
        life.Created = queue.LastOrDefault();
        foreach (var binding in life.Bindings.Values.Where(binding => binding.Links.Any()))
            Ask(binding);
    }

    private void End(Life life, bool unbinds = true)
    {
        life.IsOver = lives.Remove(life.Name);
        life.Links.ForEach(Tell);
        foreach (var binding in life.Bindings.Values.Where(binding => binding.IsBound && unbinds))
            Release(binding);
        if (!life.IsCreated)
            return;
        var place = Has(FieldFault.DestroyOvertakesStart) ? queue.IndexOf(life.Created!) + 1 : queue.Count;
        queue.Insert(place, () => Emit("onDestroy", life.Name));
        queue.Add(() => instances.Remove(life.Name));
    }

    private void Ask(Binding binding)
    {
        var isFirst = !binding.IsAsked;
        (binding.IsAsked, binding.IsBound, binding.WantsRebind) = (true, true, false);
        queue.Add(() =>
        {
            Emit(isFirst ? "onBind" : "onRebind", binding.Life.Name, ("intent", binding.Intent));
            binding.IsAnswered = true;
            foreach (var link in binding.Links.Where(_ => isFirst && !binding.Life.IsOver))
                Tell(link);
        });
    }

    private void Release(Binding binding)
    {
        binding.IsBound = binding.WantsRebind = false;
        queue.Add(() =>
        {
            Emit("onUnbind", binding.Life.Name, ("intent", binding.Intent));
            binding.WantsRebind =
                !binding.Life.IsOver && (bool)binding.Life.Info["rebind"]! && !Has(FieldFault.NoRebind);
            if (binding.WantsRebind && binding.Links.Any())
                Ask(binding);
        });
    }

    private void Tell(Link link)
    {
        var (client, life, died) = (link.Client, link.Binding.Life, link.Binding.Life.IsOver);
        var binder = died || (bool)life.Info["nullBinder"]! ? null : life;
        if (binder is null && !died && Has(FieldFault.NullBinderIsNeverTold))
            return;
        queue.Add(() =>
        {
            var held = client.Binders.GetValueOrDefault(life.Name);
            if (clients.GetValueOrDefault(client.Name) != client || (held is not null && held == binder))
                return;
            client.Binders[life.Name] = binder;
            string?[] callbacks =
            [
                held is null ? null : "onServiceDisconnected",
                died && !Has(FieldFault.DeathIsNeverTold) ? "onBindingDied" : null,
                binder is null ? "onNullBinding" : "onServiceConnected",
            ];
            foreach (var callback in callbacks.OfType<string>())
                Emit(callback, life.Name, ("connection", client.Name));
        });
    }

    private sealed class Life(string name, JsonNode info)
    {
        public readonly string Name = name;
        public readonly JsonNode Info = info;
        public readonly Dictionary<string, Binding> Bindings = [];
        public readonly List<Link> Links = [];
        public bool IsCreated,
            IsStarted,
            WasStopped,
            BeganWithBind,
            IsOver;
        public int LastStartId;
        public Action? Created;

        public bool IsHeld => Links.Exists(link => link.Creates);
    }

    private sealed class Binding(Life life, JsonNode intent)
    {
        public readonly Life Life = life;
        public readonly JsonNode Intent = intent;
        public bool IsAsked,
            IsAnswered,
            IsBound,
            WantsRebind;

        public IEnumerable<Link> Links => Life.Links.Where(link => link.Binding == this);
    }

    private sealed class Client(string name)
    {
        public readonly string Name = name;
        public readonly List<Link> Links = [];
        public readonly Dictionary<string, Life?> Binders = [];
    }

    private sealed record Link(Client Client, Binding Binding, bool Creates);
}
