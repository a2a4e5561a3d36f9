using System.Globalization;
using System.Text.RegularExpressions;

namespace ServiceLaunch.Library;

/// <summary>A run in a few characters: "api34-k1-3.1-7.2" is the level, the budget of kills and each detour.</summary>
internal sealed partial record ReplayToken(int Api, int Kills, Detour? Last)
{
    public static ReplayToken Parse(string token)
    {
        var match = Form().Match(token.Trim());
        if (!match.Success)
            throw new ArgumentException(
                $"{Input.Suggestion.Quote(token)} is not a replay token, which looks like 'api34-k1-3.1-7.2'.",
                nameof(token)
            );
        var last = Numbers("choice")
            .Zip(Numbers("option"))
            .Aggregate((Detour?)null, (before, each) => new(before, each.First, each.Second));
        return new(Numbers("api").Single(), Numbers("kills").Single(), last);

        IEnumerable<int> Numbers(string group) =>
            match.Groups[group].Captures.Select(capture => int.Parse(capture.Value, CultureInfo.InvariantCulture));
    }

    public override string ToString()
    {
        var detours = "";
        for (var detour = Last; detour is not null; detour = detour.Before)
            detours = $"-{detour.Choice}.{detour.Option}{detours}";
        return $"api{Api}-k{Kills}{detours}";
    }

    [GeneratedRegex(@"\Aapi(?<api>[0-9]{1,9})-k(?<kills>[0-9]{1,9})(-(?<choice>[0-9]{1,9})\.(?<option>[0-9]{1,9}))*\z")]
    private static partial Regex Form();
}
