using System.Text.Json;

namespace ServiceLaunch.Model;

/// <summary>How the protocol and specs spell the members of an enum.</summary>
internal static class Words<T>
    where T : struct, Enum
{
    private static readonly Dictionary<T, string> Spellings = Enum.GetValues<T>().ToDictionary(value => value, Spell);
    private static readonly Dictionary<string, T> Values = Spellings.ToDictionary(
        pair => pair.Value,
        pair => pair.Key,
        StringComparer.OrdinalIgnoreCase
    );

    public static IEnumerable<string> All => Spellings.Values;

    public static string Of(T value) => Spellings[value];

    /// <summary>Ignores case, because .NET spells onCreate as OnCreate.</summary>
    public static bool TryParse(string word, out T value) => Values.TryGetValue(word, out value);

    private static string Spell(T value) =>
        value switch
        {
            StartResult => "START_" + JsonNamingPolicy.SnakeCaseUpper.ConvertName(value.ToString()),
            BindFlags => "BIND_" + JsonNamingPolicy.SnakeCaseUpper.ConvertName(value.ToString()),
            MessageKind => JsonNamingPolicy.SnakeCaseUpper.ConvertName(value.ToString()),
            _ => JsonNamingPolicy.CamelCase.ConvertName(value.ToString()),
        };
}

internal static class Words
{
    public static string Word<T>(this T value)
        where T : struct, Enum => Words<T>.Of(value);

    /// <summary>The word for each flag that is set.</summary>
    public static IEnumerable<string> FlagWords<T>(this T flags)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(flag => !flag.Equals(default(T)) && flags.HasFlag(flag)).Select(Words<T>.Of);
}
