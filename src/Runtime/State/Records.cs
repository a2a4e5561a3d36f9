using System.Runtime.CompilerServices;

namespace ServiceLaunch.Runtime;

/// <summary>The class of each kind of record. A switch is used because a generic virtual method is slow.</summary>
internal static class Records
{
    public static Record Create(RecordKind kind) =>
        kind switch
        {
            RecordKind.Process => new ProcessRecord(),
            RecordKind.Service => new ServiceRecord(),
            RecordKind.Start => new StartItem(),
            RecordKind.Binding => new IntentBindRecord(),
            RecordKind.Connection => new ConnectionRecord(),
            RecordKind.Uid => new UidRecord(),
            RecordKind.Allowance => new Allowance(),
            RecordKind.ForegroundApp => new ForegroundApp(),
            RecordKind.Timer => new SystemTimer(),
            RecordKind.Message => new Message(),
            RecordKind.Invocation => new Invocation(),
            RecordKind.Instance => new ServiceInstance(),
            RecordKind.Dispatcher => new ServiceDispatcher(),
            RecordKind.Binder => new BinderNode(),
            RecordKind.Link => new BinderLink(),
            RecordKind.Broadcast => new BroadcastRecord(),
            RecordKind.TimeBudget => new TimeBudget(),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Transfer<TWay>(RecordKind kind, Record record, StateCodec<TWay> codec)
    {
        switch (kind)
        {
            case RecordKind.Process:
                ((ProcessRecord)record).Transfer(codec);
                break;
            case RecordKind.Service:
                ((ServiceRecord)record).Transfer(codec);
                break;
            case RecordKind.Start:
                ((StartItem)record).Transfer(codec);
                break;
            case RecordKind.Binding:
                ((IntentBindRecord)record).Transfer(codec);
                break;
            case RecordKind.Connection:
                ((ConnectionRecord)record).Transfer(codec);
                break;
            case RecordKind.Uid:
                ((UidRecord)record).Transfer(codec);
                break;
            case RecordKind.Allowance:
                ((Allowance)record).Transfer(codec);
                break;
            case RecordKind.ForegroundApp:
                ((ForegroundApp)record).Transfer(codec);
                break;
            case RecordKind.Timer:
                ((SystemTimer)record).Transfer(codec);
                break;
            case RecordKind.Message:
                ((Message)record).Transfer(codec);
                break;
            case RecordKind.Invocation:
                ((Invocation)record).Transfer(codec);
                break;
            case RecordKind.Instance:
                ((ServiceInstance)record).Transfer(codec);
                break;
            case RecordKind.Dispatcher:
                ((ServiceDispatcher)record).Transfer(codec);
                break;
            case RecordKind.Binder:
                ((BinderNode)record).Transfer(codec);
                break;
            case RecordKind.Link:
                ((BinderLink)record).Transfer(codec);
                break;
            case RecordKind.Broadcast:
                ((BroadcastRecord)record).Transfer(codec);
                break;
            case RecordKind.TimeBudget:
                ((TimeBudget)record).Transfer(codec);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(kind));
        }
    }
}
