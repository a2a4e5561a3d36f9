namespace ServiceLaunch.Generation;

/// <summary>The two ways in which the generators draw.</summary>
internal static class RandomChoices
{
    public static bool OneIn(this Random random, int n) => random.Next(n) == 0;

    public static T Pick<T>(this Random random, params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
