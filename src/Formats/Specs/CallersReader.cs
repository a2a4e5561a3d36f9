using ServiceLaunch.Input;

namespace ServiceLaunch.Specs;

/// <summary>Reads a spec's <c>callers</c>: for each service named there, all that outside code does to it.</summary>
internal static class CallersReader
{
    public static IReadOnlyDictionary<Name, Callers> Read(Node? callers, SpecDialect dialect)
    {
        var byService = new Dictionary<Name, Callers>();
        foreach (var (name, words) in callers?.Entries ?? [])
        {
            var all = words.Items.Aggregate(Callers.None, (sum, word) => sum | word.Enum<Callers>("caller"));
            if (!byService.TryAdd(dialect.Service(name), all))
                throw name.Error($"the callers of {Suggestion.Quote(name.Text)} are given twice");
        }

        return byService;
    }
}
