using System.Runtime.CompilerServices;

namespace ServiceLaunch.Runtime;

/// <summary>
/// Turns a graph of records into bytes and back. Records are numbered in the order they are met, and times are relative
/// to now, so the bytes do not depend on how or when the state was reached. What nothing refers to is left out.
/// </summary>
internal sealed class StateCodec(PackageManager packages, DeviceOptions options) : FieldCodec
{
    /// <summary>Tags below this are null or the kind of a record met for the first time; the rest refer back.</summary>
    private const int FirstBackReference = 24;

    private readonly RecordList<Record> met = new();
    private readonly RecordList<Record>[] pools =
    [
        .. Enumerable.Range(0, FirstBackReference).Select(_ => new RecordList<Record>()),
    ];
    private readonly int[] poolUse = new int[FirstBackReference];
    private readonly Name[] interchangeable = options.Interchangeable;
    private readonly bool setsStartIdsAside = options.StartIdsAreLabels;
    private long firstMark = 1;
    private long nextMark = 1;
    private long now;

    /// <summary>
    /// For labels such as pids, which a copy needs but which cannot change what happens next. It is not fingerprinted.
    /// </summary>
    public FieldCodec Aside { get; } = new();

    public void Begin(long currentTime)
    {
        (now, firstMark) = (currentTime, nextMark);
        met.Clear();
        if (Reading)
            poolUse.AsSpan().Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Ref<T>(ref T item)
        where T : Record?
    {
        if (Reading)
            Set(ref item, Unsafe.As<T>(ReadRecord())!);
        else
            WriteRecord(item);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void List(RecordList list)
    {
        if (Reading)
        {
            var count = (int)Read();
            if (count == 0)
                list.Clear();
            else
                ReadItems(list, count);
        }
        else
        {
            Write(list.Count);
            if (list.Count > 0)
                WriteItems(list);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Field(ref InstalledApp app)
    {
        if (Reading)
            Set(ref app, packages.Apps[(int)Read()]);
        else
            Write(app.Index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Field(ref InstalledService service)
    {
        if (Reading)
            Set(ref service, packages.Services[(int)Read()]);
        else
            Write(service.Index);
    }

    public void Field(ref InstalledReceiver receiver)
    {
        if (Reading)
            Set(ref receiver, packages.Receivers[(int)Read()]);
        else
            Write(receiver.Index);
    }

    public void Field(ref ForegroundTypes types)
    {
        var bits = (int)types;
        Field(ref bits);
        types = (ForegroundTypes)bits;
    }

    public void ConnectionName(ServiceDispatcher dispatcher)
    {
        var name = dispatcher.Name;
        foreach (var alike in interchangeable)
        {
            if (alike == name)
                name = null;
        }

        Field(ref name);
        if (name is null)
            Aside.Field(ref dispatcher.Name);
        else
            Set(ref dispatcher.Name, name);
    }

    /// <summary>
    /// A start id of <paramref name="service"/>, or 0 for none. Where ids are labels, only its distance from the newest
    /// counts.
    /// </summary>
    public void StartId(ref int id, ServiceRecord? service)
    {
        var code =
            Reading ? 0
            : id != 0 && setsStartIdsAside ? (2L * (service!.LastStartId - id)) + 1
            : 2L * id;
        Field(ref code);
        if ((code & 1) == 0)
            id = (int)(code >> 1);
        else
            Aside.Field(ref id);
    }

    /// <summary>A moment that may lie ahead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Moment(ref long time)
    {
        if (Reading)
            time = now + Read();
        else
            Write(time - now);
    }

    /// <summary>
    /// A past moment, or <see cref="Clock.Never"/>. From the age of <paramref name="lapse"/> on it is as good as never.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Past(ref long time, long lapse = long.MaxValue)
    {
        if (Reading)
            time = Read() is var age and > 0 ? now - age + 1 : Clock.Never;
        else
            Write(time == Clock.Never || now - time >= lapse ? 0 : now - time + 1);
    }

    private void WriteItems(RecordList list)
    {
        for (var i = 0; i < list.Count; i++)
            WriteRecord(list.At(i));
    }

    private void ReadItems(RecordList list, int count)
    {
        list.Resize(count);
        for (var i = 0; i < count; i++)
            Set(ref list.At(i), ReadRecord()!);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteRecord(Record? record)
    {
        if (record is null || record.Mark >= firstMark)
            Write(record is null ? 0 : FirstBackReference + record.Mark - firstMark);
        else
            WriteFirstTime(record);
    }

    private void WriteFirstTime(Record record)
    {
        record.Mark = nextMark++;
        Write((int)record.RecordKind);
        record.Transfer(this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Record? ReadRecord() =>
        (int)Read() is var tag && tag >= FirstBackReference ? met[tag - FirstBackReference]
        : tag == 0 ? null
        : ReadFirstTime(tag);

    private Record ReadFirstTime(int kind)
    {
        var pool = pools[kind];
        if (poolUse[kind] == pool.Count)
            pool.Add(Create((RecordKind)kind));
        var record = pool[poolUse[kind]++];
        met.Add(record);
        record.Transfer(this);
        return record;
    }

    private static Record Create(RecordKind kind) =>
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
}
