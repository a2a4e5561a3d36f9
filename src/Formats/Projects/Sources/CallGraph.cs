using ServiceLaunch.Projects.Code;

namespace ServiceLaunch.Projects.Sources;

/// <summary>Which methods of a class and its base classes name which others. Overloads count as one.</summary>
internal sealed class CallGraph
{
    private readonly Dictionary<string, HashSet<string>> wordsIn = new(StringComparer.OrdinalIgnoreCase);

    public CallGraph(IEnumerable<SourceClass> classes)
    {
        foreach (var each in classes)
            Add(each.File.Tokens[each.Start..each.End]);
    }

    /// <summary>Whether a chain of calls leads from one of <paramref name="methods"/> to one of those calls.</summary>
    public bool Reaches(IEnumerable<string> methods, IEnumerable<string> calls)
    {
        var seen = methods.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var pending = new Queue<string>(seen);
        while (pending.TryDequeue(out var method))
        {
            foreach (var word in wordsIn.GetValueOrDefault(method, []).Where(seen.Add))
                pending.Enqueue(word);
        }

        return seen.Overlaps(calls);
    }

    /// <summary>
    /// A method begins where a word or a type stands before a name and its brackets, right in the class.
    /// </summary>
    private void Add(ArraySegment<Token> tokens)
    {
        var (depth, words) = (0, new HashSet<string>());
        for (var i = 1; i < tokens.Count; i++)
        {
            var follows = tokens[i - 1];
            if (
                depth == 1
                && tokens[i].IsWord
                && tokens.Has(i + 1, "(")
                && (follows.IsWord || follows.Is(">") || follows.Is("?"))
                && !follows.Is("new")
            )
                words = wordsIn.TryGetValue(tokens[i].Text, out var known) ? known : wordsIn[tokens[i].Text] = [];
            else if (tokens[i].IsWord)
                words.Add(tokens[i].Text);
            depth +=
                tokens[i].Opens ? 1
                : tokens[i].Closes ? -1
                : 0;
        }
    }
}
