namespace Android.Runtime;

/// <summary>A Java list, which here is an ordinary one.</summary>
public class JavaList<T> : List<T>
{
    public JavaList() { }

    public JavaList(IEnumerable<T> items)
        : base(items) { }

    public int Size() => Count;
}
