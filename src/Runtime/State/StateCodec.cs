using System.Runtime.CompilerServices;

namespace ServiceLaunch.Runtime;

/// <summary>
/// Turns a graph of records into bytes and back. Records are numbered in the order they are met, and times are relative
/// to now, so the bytes do not depend on how or when the state was reached. What nothing refers to is left out.
/// </summary>
internal sealed class StateCodec<TWay>(PackageManager packages, DeviceOptions options) : FieldCodec<TWay>
{
    /// <summary>Tags below this are null or the kind of a record met for the first time; the rest refer back.</summary>
    private const int FirstBackReference = 24;

    private readonly RecordPool pool = new(FirstBackReference);
    private readonly Name[] interchangeable = options.Interchangeable;
    private readonly bool setsStartIdsAside = options.StartIdsAreLabels;
    private long firstMark = 1;
    private long nextMark = 1;
    private long now;

    /// <summary>
    /// For labels such as pids, which a copy needs but which cannot change what happens next. It is not fingerprinted.
    /// </summary>
    public FieldCodec<TWay> Aside { get; } = new();

    public void Begin(long currentTime)
    {
        (now, firstMark) = (currentTime, nextMark);
        if (Reading)
            pool.TakeBackAll();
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
            list.Resize(count);
            for (var i = 0; i < count; i++)
                Set(ref list.At(i), ReadRecord()!);
        }
        else
        {
            Write(list.Count);
            for (var i = 0; i < list.Count; i++)
                WriteRecord(list.At(i));
        }
    }

    /// <summary>Lists that are empty in most states, and then cost one byte together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RareLists(RecordList first, RecordList second, RecordList third)
    {
        if (Uses(!Reading && first.Count + second.Count + third.Count > 0))
        {
            Lists(first, second, third);
        }
        else if (Reading)
        {
            first.Clear();
            second.Clear();
            third.Clear();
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ConnectionName(ServiceDispatcher dispatcher)
    {
        var isLabel = false;
        if (!Reading)
        {
            foreach (var alike in interchangeable)
                isLabel |= alike == dispatcher.Name;
        }

        (Uses(isLabel) ? Aside : this).Field(ref dispatcher.Name);
    }

    /// <summary>A service's newest start id. It must come before anything that can lead to its other ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NewestStartId(ref int id)
    {
        if (Uses(id != 0 && setsStartIdsAside))
            Aside.Field(ref id);
        else
            Field(ref id);
    }

    /// <summary>
    /// Another start id of <paramref name="service"/>, or 0 for none. Only its distance from the newest is kept.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartId(ref int id, ServiceRecord? service)
    {
        if (Reading)
            id = (int)Read() is var code and not 0 ? service!.LastStartId - (code >> 1) : 0;
        else
            Write(id == 0 ? 0 : ((service!.LastStartId - id) << 1) | 1);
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

    private void Lists(params ReadOnlySpan<RecordList> lists)
    {
        foreach (var list in lists)
            List(list);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteRecord(Record? record)
    {
        if (record is null || record.Mark >= firstMark)
            Write(record is null ? 0 : FirstBackReference + record.Mark - firstMark);
        else
            WriteFirstTime(record);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteFirstTime(Record record)
    {
        record.Mark = nextMark++;
        WriteByte((int)record.RecordKind);
        Records.Transfer(record.RecordKind, record, this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Record? ReadRecord() =>
        (int)Read() is var tag && tag >= FirstBackReference ? pool[tag - FirstBackReference]
        : tag == 0 ? null
        : ReadFirstTime(tag);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Record ReadFirstTime(int kind)
    {
        var record = pool.Take((RecordKind)kind);
        Records.Transfer((RecordKind)kind, record, this);
        return record;
    }
}
