using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ServiceLaunch.Model;

/// <summary>
/// Writes fields to bytes, or reads them back. A piece of state lists its fields once, in a Transfer method that serves
/// both directions, so what is copied and what is fingerprinted cannot drift apart.
/// </summary>
/// <typeparam name="TWay">
/// <see cref="Saving"/> or <see cref="Loading"/>. As a type argument it has each Transfer method compiled once for each
/// direction, with no test of the direction left.
/// </typeparam>
internal class FieldCodec<TWay>
{
    /// <summary>Its length is a power of two, so that a write past the end wraps round and needs no test.</summary>
    private byte[] bytes = new byte[256];
    private int position;

    [SuppressMessage("Performance", "CA1822", Justification = "A Transfer method asks its codec.")]
    public bool Reading => typeof(TWay) == typeof(Loading);

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, position);

    public int Length => position;

    public void BeginWriting() => position = 0;

    public void BeginReading(ReadOnlySpan<byte> source)
    {
        if (source.Length > bytes.Length)
            bytes = new byte[BitOperations.RoundUpToPowerOf2((uint)source.Length)];
        source.CopyTo(bytes);
        position = 0;
    }

    /// <summary>
    /// Whether all that was written has fitted, with <paramref name="spare"/> bytes left. If not, there is room now,
    /// and it must be written again.
    /// </summary>
    public bool HasFitted(int spare = 0)
    {
        if (position + spare <= bytes.Length)
            return true;
        bytes = new byte[BitOperations.RoundUpToPowerOf2((uint)(position + spare))];
        return false;
    }

    /// <summary>Adds bytes for the caller to fill, out of those that <see cref="HasFitted"/> found spare.</summary>
    public Span<byte> Extend(int count) => bytes.AsSpan((position += count) - count, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(long value)
    {
        if ((ulong)value >= 0x80)
            value = WriteLowDigits((ulong)value);
        WriteByte((int)value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Read()
    {
        long value = ReadByte();
        if (value >= 0x80)
            value = ReadLarge(value);
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Field(ref int value)
    {
        if (Reading)
            value = (int)Read();
        else
            Write(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Field(ref long value)
    {
        if (Reading)
            value = Read();
        else
            Write(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Field(ref Name? value)
    {
        if (Reading)
            Set(ref value, Name.FromId((int)Read()));
        else
            Write(value?.Id ?? 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Field(ref Intent? value)
    {
        if (Reading)
            Set(ref value, Intent.FromId((int)Read()));
        else
            Write(value?.Id ?? 0);
    }

    /// <summary>A boolean, or an enum that is one byte wide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Byte<T>(ref T value)
        where T : unmanaged
    {
        if (Reading)
            value = Unsafe.BitCast<byte, T>(ReadByte());
        else
            WriteByte(Unsafe.BitCast<T, byte>(value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bits(ref bool a, ref bool b, ref bool c)
    {
        var none = false;
        Bits(ref a, ref b, ref c, ref none);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bits(ref bool a, ref bool b, ref bool c, ref bool d)
    {
        if (Reading)
        {
            var bits = ReadByte();
            (a, b, c, d) = ((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0, (bits & 8) != 0);
        }
        else
        {
            WriteByte(Bit(a) | (Bit(b) << 1) | (Bit(c) << 2) | (Bit(d) << 3));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bits(ref bool a, ref bool b, ref bool c, ref bool d, ref bool e)
    {
        var (none, nor) = (false, false);
        Bits(ref a, ref b, ref c, ref d, ref e, ref none, ref nor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bits(ref bool a, ref bool b, ref bool c, ref bool d, ref bool e, ref bool f, ref bool g)
    {
        if (Reading)
        {
            var bits = ReadByte();
            (a, b, c, d) = ((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0, (bits & 8) != 0);
            (e, f, g) = ((bits & 16) != 0, (bits & 32) != 0, (bits & 64) != 0);
        }
        else
        {
            WriteByte(
                Bit(a) | (Bit(b) << 1) | (Bit(c) << 2) | (Bit(d) << 3) | (Bit(e) << 4) | (Bit(f) << 5) | (Bit(g) << 6)
            );
        }
    }

    /// <summary>
    /// Notes whether a group of fields differs from its defaults, which <paramref name="isInUse"/> says when writing.
    /// If not, the caller skips the group, and on reading resets it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Uses(bool isInUse)
    {
        Byte(ref isInUse);
        return isInUse;
    }

    /// <summary>
    /// Most references that are loaded are the same as before, and comparing is cheaper than the write barrier.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set<T>(ref T field, T value)
        where T : class?
    {
        if (field != value)
            field = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected byte ReadByte() => bytes[position++];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void WriteByte(int value)
    {
        var buffer = bytes;
        buffer[position++ & (buffer.Length - 1)] = (byte)value;
    }

    private static int Bit(bool value) => Unsafe.BitCast<bool, byte>(value);

    /// <summary>Writes a number in base 128 but for its highest digit, which it returns.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private long WriteLowDigits(ulong value)
    {
        for (; value >= 0x80; value >>= 7)
            WriteByte((int)value | 0x80);
        return (long)value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long ReadLarge(long first)
    {
        var value = first & 0x7F;
        for (var shift = 7; ; shift += 7)
        {
            var next = bytes[position++];
            value |= (long)(next & 0x7F) << shift;
            if (next < 0x80)
                return value;
        }
    }
}
