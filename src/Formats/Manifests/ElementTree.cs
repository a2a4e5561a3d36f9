using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Builds the tree of elements from start and end tags, within the limits.</summary>
internal sealed class ElementTree(string path)
{
    private readonly Stack<Element> open = [];
    private Element? root;

    public bool IsComplete => root is not null && open.Count == 0;

    public Element Root =>
        IsComplete ? root! : throw new InputException(new(path), "the file ends before the manifest does");

    public Element Start(string name, Location location)
    {
        if (open.Count == Limits.Nesting)
            throw new InputException(location, $"nested deeper than the limit of {Limits.Nesting} elements");
        var element = new Element(name, location);
        if (open.TryPeek(out var parent))
            parent.Children.Add(element);
        root ??= element;
        open.Push(element);
        return element;
    }

    public void End() => open.TryPop(out _);
}
