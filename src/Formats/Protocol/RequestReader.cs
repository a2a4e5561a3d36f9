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
        var levels = Platform.All.Where(other => other.Has(op)).Select(other => other.Api);
        throw place.Error($"API {platform.Api} has no {op.Word()}; it needs api: [{string.Join(", ", levels)}]");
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
            Op.Launch or Op.Hide or Op.RemoveTask or Op.ForceStop => new(op)
            {
                Package = dialect.PackageOfStep(fields),
            },
            Op.Advance or Op.Wait or Op.Block => new(op) { Ms = fields.Required("ms").Duration },
            _ => new(op),
        };

    private static Step ReadConnection(Op op, Fields fields) =>
        new(op)
        {
            Connection = fields.Find("connection") is { IsNull: true } ? null : fields.Required("connection").Word,
            Context = fields["context"]?.Enum<CallContext>("context") ?? CallContext.Application,
        };

    private static BindFlags? ReadFlags(Node? flags) =>
        flags?.Items.Aggregate(BindFlags.None, (all, flag) => all | flag.Enum<BindFlags>("flag"));
}
