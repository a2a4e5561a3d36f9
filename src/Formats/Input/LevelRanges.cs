namespace ServiceLaunch.Input;

/// <summary>Writes API levels as a spec may: "23, 24, 26-30".</summary>
internal static class LevelRanges
{
    public static string Of(IEnumerable<int> levels) =>
        string.Join(
            ", ",
            levels
                .Distinct()
                .Order()
                .Index()
                .GroupBy(each => each.Item - each.Index, each => each.Item)
                .Select(range => range.Count() > 2 ? $"{range.First()}-{range.Last()}" : string.Join(", ", range))
        );
}
