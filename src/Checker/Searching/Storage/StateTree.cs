using System.Runtime.CompilerServices;

namespace ServiceLaunch.Searching;

/// <summary>The way back from each state that a search expands to the first, which is number 0.</summary>
internal sealed class StateTree
{
    // Pages spare the copying, and the second array, that a list needs in order to grow.
    private const int PageSize = 1 << 12;

    private readonly List<StateOrigin[]> pages = [];
    private int count;

    public long Bytes => (long)pages.Count * PageSize * Unsafe.SizeOf<StateOrigin>();

    /// <summary>Returns the number of the new state.</summary>
    public int Add(StateOrigin origin)
    {
        if (count % PageSize == 0)
            pages.Add(new StateOrigin[PageSize]);
        pages[^1][count % PageSize] = origin;
        return count++;
    }

    public List<StateOrigin> PathTo(int state)
    {
        var path = new List<StateOrigin>();
        for (; state != 0; state = path[^1].Parent)
            path.Add(pages[state / PageSize][state % PageSize]);
        path.Reverse();
        return path;
    }
}
