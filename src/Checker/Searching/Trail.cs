namespace ServiceLaunch.Searching;

/// <summary>The steps that led to a state. Trails that begin alike share their beginning.</summary>
internal sealed class Trail(Trail? before, Step? last)
{
    public static readonly Trail Empty = new(null, null);

    private readonly Trail? before = before;
    private readonly Step? last = last;

    public List<Step> Steps
    {
        get
        {
            var steps = new List<Step>();
            for (var trail = this; trail.last is not null; trail = trail.before!)
                steps.Add(trail.last);
            steps.Reverse();
            return steps;
        }
    }

    public Trail Then(IEnumerable<Step> steps) => steps.Aggregate(this, (trail, step) => new Trail(trail, step));
}
