using ServiceLaunch.Input;

namespace ServiceLaunch.Protocol;

/// <summary>Reads steps and the calls of scripts.</summary>
internal static class RequestReader
{
    public static Step ReadStep(Op op, Fields fields, Dialect dialect)
    {
        var step = ReadArguments(op, fields, dialect);
        if (step.NeedsInstance)
            step = step with { Service = dialect.Service(fields.Required("service")) };
        if (step.NamesProcess)
            step = dialect.Place(step, fields);
        dialect.Finish(fields);
        return step;
    }

    public static Step ReadScriptedCall(Node node, EventKind callback, Platform platform, Dialect dialect)
    {
        var (op, fields) = dialect.Open(node);
        if (op >= Op.Launch)
            throw node.Error($"{op.Word()} is not a call, so a script cannot make it");
        RequireOp(op, platform, node);
        var call = ReadArguments(op, fields, dialect) with
        {
            OwnStartId = fields["ownStartId"]?.Boolean ?? false,
            IfNullIntent = fields["ifNullIntent"]?.Boolean ?? false,
            Times = fields["times"]?.Integer(),
            Catches = fields["catch"]?.Boolean ?? false,
            IfAction = fields["ifAction"]?.Text,
            NamesContext =
                callback.IsConnectionCallback()
                && op is Op.BindService or Op.UnbindService
                && fields["context"] is not null,
        };
        dialect.Finish(fields);
        dialect.NoteScriptedCall(call, callback, node);
        return call.NeedsInstance && !callback.IsServiceCallback()
            ? throw node.Error("only the script of a service can make this call")
            : call;
    }

    public static void RequireOp(Op op, Platform platform, Node place)
    {
        if (platform.Has(op))
            return;
        var first = Platform.All.First(other => other.Has(op));
        throw place.Error($"API {platform.Api} has no {op.Word()}; it needs api: {first.Api}+");
    }

    public static Intent ReadIntent(Node node, Dialect dialect)
    {
        var fields = new Fields(node);
        var intent = ReadIntent(fields, fields["component"] is { } component ? dialect.Service(component) : null);
        dialect.Finish(fields);
        return intent;
    }

    public static Intent ReadIntent(Fields fields, Name? component) =>
        Intent.Of(
            component,
            fields["action"]?.Text,
            fields["package"]?.Text,
            fields["extra"]?.Text,
            fields["fileDescriptors"]?.Boolean ?? false,
            fields["size"]?.Integer() ?? 0
        );

    private static Step ReadArguments(Op op, Fields fields, Dialect dialect) =>
        op switch
        {
            Op.StartService or Op.StartForegroundService or Op.StopService => new(op)
            {
                Intent = dialect.Intent(fields),
            },
            Op.BindService => ReadConnection(op, fields) with
            {
                Intent = dialect.Intent(fields),
                Flags = ReadFlags(fields["flags"]) ?? dialect.DefaultFlags,
            },
            Op.UnbindService => ReadConnection(op, fields),
            Op.StopSelf => new(op) { StartId = fields["startId"]?.Integer(min: int.MinValue) },
            Op.StartForeground => new(op)
            {
                Types = fields["type"] is { } types ? ReadTypes(types) : null,
                Notification = ReadNotification(fields),
            },
            Op.Broadcast => new(op)
            {
                Receiver = dialect.Receiver(fields.Required("receiver")),
                Cause = fields["cause"]?.Enum<BroadcastCause>("cause") ?? BroadcastCause.Plain,
                Action = fields["action"]?.Text,
            },
            Op.Memory => new(op) { Memory = fields.Required("pressure").Enum<MemoryPressure>("memory pressure") },
            Op.Consent => ReadConsent(fields, dialect),
            Op.RemoveTask when fields["kill"]?.Boolean == true => new(Op.Swipe)
            {
                Package = dialect.PackageOfStep(fields),
            },
            _ when op.NamesPackage() => new(op) { Package = dialect.PackageOfStep(fields) },
            Op.Advance or Op.Wait or Op.Block => new(op) { Ms = fields.Required("ms").Duration },
            _ => new(op),
        };

    private static Step ReadConnection(Op op, Fields fields) =>
        new(op)
        {
            Connection = fields.Find("connection") is { IsNull: true } ? null : fields.Required("connection").Word,
            Context = fields["context"]?.Enum<CallContext>("context") ?? CallContext.Application,
        };

    private static NotificationFlaw ReadNotification(Fields fields)
    {
        if (fields["id"]?.Integer(min: int.MinValue) == 0)
            return NotificationFlaw.ZeroId;
        return fields.Find("notification") is { IsNull: true }
            ? NotificationFlaw.Null
            : fields["notification"]?.Enum<NotificationFlaw>("flaw of a notification") ?? NotificationFlaw.None;
    }

    private static Step ReadConsent(Fields fields, Dialect dialect)
    {
        if (fields["to"] is { } consent)
            PermissionOfConsent(consent);
        return new(Op.Consent) { Package = dialect.PackageOfStep(fields) };
    }

    /// <summary>What the user's consent grants. Only one type asks for consent.</summary>
    public static string PermissionOfConsent(Node consent) =>
        consent.Text == ForegroundTypes.MediaProjection.Word()
            ? AndroidPermissions.ProjectMedia
            : throw consent.Unknown("consent", [ForegroundTypes.MediaProjection.Word()]);

    private static BindFlags? ReadFlags(Node? flags) =>
        flags?.Items.Aggregate(BindFlags.None, (all, flag) => all | flag.Enum<BindFlags>("flag"));

    /// <summary>A name, a list of names, or names that are joined by "|" as in a manifest.</summary>
    public static ForegroundTypes ReadTypes(Node types) =>
        types
            .Items.SelectMany(item => item.Text.Split('|', StringSplitOptions.TrimEntries).Select(item.With))
            .Aggregate(ForegroundTypes.None, (all, type) =>
                all | type.Enum<ForegroundTypes>("foreground service type")
            );
}
