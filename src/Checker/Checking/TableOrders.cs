using ServiceLaunch.Runtime;

namespace ServiceLaunch.Checking;

/// <summary>
/// Tells the runtime in which order to walk its hash tables during one step. An order is a list of answers, and the
/// empty list is the order of the recordings.
/// </summary>
internal sealed class TableOrders(bool reverses = false) : IChoices
{
    /// <summary>All the orders of five entries. Of more, as many are drawn at random.</summary>
    public const int MostOrders = 120;

    private readonly List<int> questions = [];
    private int[] answers = [];
    private Random? random;
    private List<int>? drawn;

    /// <summary>Whether the step walked a table of several entries.</summary>
    public bool WasAsked => questions.Count > 0;

    /// <summary>Whether some step had more orders than were tried.</summary>
    public bool HasSampled { get; private set; }

    /// <summary>The order that the step was given.</summary>
    public int[] Given => drawn is null ? answers : [.. drawn];

    /// <summary>Starts on a step, which gets this order.</summary>
    public void Begin(int[] order)
    {
        questions.Clear();
        (answers, drawn) = (order, null);
    }

    /// <summary>
    /// Has <paramref name="takeStep"/> take the step that was just taken once more in each other order, for as long as
    /// it returns true.
    /// </summary>
    public void TryOthers(Func<bool> takeStep)
    {
        for (var tried = 1; NextOrder() is { } order; tried++)
        {
            if (tried == MostOrders)
            {
                TryRandom(takeStep);
                return;
            }

            Begin(order);
            if (!takeStep())
                return;
        }
    }

    public int NextEntry(int remaining)
    {
        questions.Add(remaining);
        drawn?.Add(random!.Next(remaining));
        return drawn?[^1] ?? (reverses ? remaining - 1 : answers.ElementAtOrDefault(questions.Count - 1));
    }

    public bool Repairs(Defect defect) => false;

    /// <summary>Counts up like an odometer, whose wheels are the questions of the last step.</summary>
    private int[]? NextOrder()
    {
        for (var wheel = questions.Count - 1; wheel >= 0; wheel--)
        {
            if (answers.ElementAtOrDefault(wheel) + 1 is var next && next < questions[wheel])
                return [.. Enumerable.Range(0, wheel).Select(answers.ElementAtOrDefault), next];
        }

        return null;
    }

    private void TryRandom(Func<bool> takeStep)
    {
        (HasSampled, random) = (true, random ?? new Random(1));
        for (var tried = 0; tried < MostOrders; tried++)
        {
            Begin([]);
            drawn = [];
            if (!takeStep())
                return;
        }
    }
}
