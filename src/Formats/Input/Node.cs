using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLaunch.Input;

/// <summary>
/// A value read from JSON or YAML, with its place. It is read as what it is needed for, so a quoted number is a number.
/// </summary>
internal sealed partial class Node(Location location)
{
    public Location Location { get; } = location;

    public string? Scalar { get; init; }

    /// <summary>Whether the scalar was written as a string, which matters only where "true" and true differ.</summary>
    public bool IsQuoted { get; init; }

    public List<Node>? List { get; init; }

    public List<(Node Key, Node Value)>? Map { get; init; }

    public bool IsNull => Scalar is null && List is null && Map is null;

    public string Text => Scalar ?? throw Expected("text");

    public string Word => Text.Length > 0 ? Text : throw Error("this must not be empty");

    /// <summary>A single value counts as a list of one.</summary>
    public IReadOnlyList<Node> Items => List ?? (IsNull ? [] : [this]);

    public List<(Node Key, Node Value)> Entries => Map ?? (IsNull ? [] : throw Expected("keys with values"));

    public bool Boolean =>
        Scalar?.ToUpperInvariant() switch
        {
            "TRUE" or "YES" => true,
            "FALSE" or "NO" => false,
            _ => throw Expected("true or false"),
        };

    /// <summary>Milliseconds, from a number or from a form such as 500ms, 1.5s, 2m or 1h.</summary>
    public long Duration
    {
        get
        {
            if (
                long.TryParse(Scalar, NumberStyles.None, CultureInfo.InvariantCulture, out var plain)
                && plain <= Limits.WaitMs
            )
                return plain;
            var match = DurationForm().Match(Scalar ?? "");
            if (!match.Success)
                throw Expected("a time such as 500ms, 1s or 2m");
            var unit = match.Groups[2].Value.ToUpperInvariant() switch
            {
                "" or "MS" => 1,
                ['S', ..] => 1000,
                ['M', ..] => 60_000,
                _ => 3_600_000,
            };
            var ms =
                decimal.TryParse(match.Groups[1].Value, CultureInfo.InvariantCulture, out var amount)
                && amount <= Limits.WaitMs
                    ? amount * unit
                    : decimal.MaxValue;
            var longest = TimeSpan.FromMilliseconds(Limits.WaitMs);
            if (ms > Limits.WaitMs)
                throw Error($"{Suggestion.Quote(Text)} is longer than the limit of {longest.Days} days");
            return ms == decimal.Floor(ms)
                ? (long)ms
                : throw Error($"{Suggestion.Quote(Text)} is not a whole number of milliseconds");
        }
    }

    public IReadOnlyList<Node> AtMost(int limit, string what) =>
        Items.Count <= limit ? Items : throw Items[limit].Error($"more than the limit of {limit} {what}");

    public int Integer(int min = 0, int max = int.MaxValue)
    {
        const NumberStyles styles = NumberStyles.Integer | NumberStyles.AllowDecimalPoint;
        return int.TryParse(Scalar, styles, CultureInfo.InvariantCulture, out var value) && value >= min && value <= max
            ? value
            : throw Expected(
                max < int.MaxValue ? $"a whole number from {min} to {max}"
                : min > int.MinValue ? $"a whole number, {min} or more"
                : "a whole number"
            );
    }

    public T Enum<T>(string what)
        where T : struct, Enum => Words<T>.TryParse(Text, out var value) ? value : throw Unknown(what, Words<T>.All);

    public Node With(string scalar) => new(Location) { Scalar = scalar };

    public InputException Error(string cause) => new(Location, cause);

    public InputException Unknown(string what, IEnumerable<string> known) =>
        Error(Suggestion.Unknown(what, Text, known));

    public InputException Expected(string what) => Error($"expected {what}, not {Describe()}");

    private string Describe() =>
        Scalar is not null ? Suggestion.Quote(Scalar)
        : List is not null ? "a list"
        : Map is not null ? "keys with values"
        : "nothing";

    [GeneratedRegex(
        @"^\s*([0-9]+(?:\.[0-9]+)?)\s*(ms|s|secs?|seconds?|m|mins?|minutes?|h|hours?)?\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DurationForm();
}
