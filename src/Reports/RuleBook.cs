using ServiceLaunch.Specs;

namespace ServiceLaunch.Reports;

/// <summary>The rules and the platform defects, listed and explained.</summary>
internal static class RuleBook
{
    public static IEnumerable<string> Ids =>
        Rule.All.Select(rule => rule.Id).Concat(Defect.All.Select(defect => defect.Id));

    public static Page List(int width)
    {
        var page = new Page(width);
        page.Paragraph(0, new("Rules: what ought to hold of every run", Tone.Strong));
        var column = Ids.Max(id => id.Length) + 2;
        foreach (var rule in Rule.All)
            Row(rule.Id, rule.Sentence);
        page.Gap();
        page.Paragraph(0, new("Platform defects: where Android itself goes wrong", Tone.Strong));
        foreach (var defect in Defect.All)
            Row(defect.Id, $"{defect.Cause} ({SafeText.Levels(defect.Levels)})");
        return page;

        void Row(string id, string text)
        {
            var isBeside = width >= 2.5 * column;
            if (!isBeside)
                page.Paragraph(2, new(id, Tone.Warning));
            page.Hanging(["  ", new((isBeside ? id : "").PadRight(isBeside ? column : 2), Tone.Warning)], text);
        }
    }

    /// <summary>
    /// Null if there is no such rule or defect. <paramref name="suite"/> is searched for specs that show it.
    /// </summary>
    public static Page? Explain(string id, SpecSet suite, int width)
    {
        var page = new Page(width);
        if (Rule.All.FirstOrDefault(each => each.Id == id) is { } rule)
        {
            page.Hanging([new("RULE ", Tone.Warning)], new(id, Tone.Strong));
            page.Paragraph(2, rule.Sentence);
            if (rule.Sentence.Contains("in the end", StringComparison.OrdinalIgnoreCase))
                page.Paragraph(2, "The end is when the device is quiet and its timers have run out.");
            page.Paragraph(
                2,
                rule.NeedsOnlyEvents ? "It is judged from events alone." : "It is judged from the state of the system."
            );
            foreach (var breaker in Defect.All.Where(each => each.Breaks.Contains(rule)))
                page.Paragraph(2, $"Android breaks it with {breaker.Id} ({SafeText.Levels(breaker.Levels)}).");
        }
        else if (Defect.All.FirstOrDefault(each => each.Id == id) is { } defect)
        {
            page.Hanging(
                [new("PLATFORM DEFECT ", Tone.Warning)],
                new($"{id} ({SafeText.Levels(defect.Levels)})", Tone.Strong)
            );
            page.Paragraph(2, $"Cause: {defect.Cause}");
            page.Paragraph(2, $"To avoid it: {defect.Avoidance}");
            if (defect.WasSeenOnDevice)
                page.Paragraph(2, "It has been seen in the logs of real devices.");
            foreach (var broken in defect.Breaks)
                page.Paragraph(2, $"It can break {broken.Id}: {broken.Sentence}");
        }
        else
        {
            return null;
        }

        var showing = suite
            .Specs.Where(spec => spec.Levels.Any(level => level.Reports.Any(reported => reported.Id == id)))
            .OrderBy(spec => Path.GetFileNameWithoutExtension(spec.Location.File) != id)
            .FirstOrDefault();
        if (showing is not null)
            page.Paragraph(2, $"To see it: servicelaunch trace {showing.Location.File} --finding {id}");
        return page;
    }
}
