namespace ServiceLaunch.Conformance;

/// <summary>How close Android came to a reply: the devices that explain the most of its events.</summary>
internal sealed class ClosestMatch
{
    private const int MostPoints = 8;
    private int explained = -1;

    public List<SearchPoint> Points { get; } = [];

    /// <summary>Set if the events are all explained, and only the state is not.</summary>
    public string? StateDifference { get; set; }

    public void Reached(SearchPoint point)
    {
        var count = point.Position.Sum();
        if (count > explained)
            Points.Clear();
        explained = Math.Max(explained, count);
        if (count == explained && Points.Count < MostPoints)
            Points.Add(point);
    }
}
