using System.Runtime.InteropServices;

namespace ServiceLaunch.Searching;

/// <summary>
/// Makes a large table that is read at random. On small pages nearly every read would also miss the processor's cache
/// of addresses, so Linux is asked for huge ones. It is free to refuse.
/// </summary>
internal static class HugePages
{
    private const int PageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    public static ulong[] Allocate(int length)
    {
        var bytes = (long)length * sizeof(ulong);
        if (bytes < 2 * PageBytes || !OperatingSystem.IsLinux())
            return new ulong[length];
        var table = GC.AllocateUninitializedArray<ulong>(length, pinned: true);
        var start = Marshal.UnsafeAddrOfPinnedArrayElement(table, 0);
        var firstWholePage = (start + PageBytes - 1) & -PageBytes;
        _ = Advise(firstWholePage, (nuint)(bytes - PageBytes), AdviseHugePages);
        Array.Clear(table);
        return table;
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint bytes, int advice);
}
