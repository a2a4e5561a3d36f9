using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace ServiceLaunch.Checking;

/// <summary>How far one interleaving has got in a spec. Together with the device it is a state of the search.</summary>
internal readonly struct SpecProgress(int[] values, int branchesAt, int faultsAt, int countsAt)
{
    private const int FixedValues = 6;

    public ref int Stage => ref values[0];

    /// <summary>How many patterns or methods of the coming check have been seen so far.</summary>
    public ref int Expected => ref values[1];

    public ref int Sometimes => ref values[2];

    public ref int Calls => ref values[3];

    /// <summary>How much of the current wait has passed.</summary>
    public ref long Waited => ref MemoryMarshal.Cast<int, long>(values.AsSpan(4, 2))[0];

    /// <summary>How many steps each branch of the current parallel stage has taken.</summary>
    public Span<int> Branches => values.AsSpan(branchesAt..faultsAt);

    public Span<int> Faults => values.AsSpan(faultsAt..countsAt);

    public Span<int> Counts => values.AsSpan(countsAt);

    public long Hash => (long)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(values.AsSpan()));

    public static SpecProgress Start(int branches, int faults, int counts) =>
        new(
            new int[FixedValues + branches + faults + counts],
            FixedValues,
            FixedValues + branches,
            FixedValues + branches + faults
        );

    public SpecProgress Copy() => new([.. values], branchesAt, faultsAt, countsAt);

    public SpecProgress NextStage(bool afterCheck = false)
    {
        var next = Copy();
        next.Stage++;
        next.Waited = 0;
        next.Branches.Clear();
        if (!afterCheck)
            return next;
        next.Expected = next.Sometimes = next.Calls = 0;
        next.Counts.Clear();
        return next;
    }
}
