namespace ServiceLaunch.Reports;

/// <summary>A piece of a line, all in one tone.</summary>
internal readonly record struct Span(string Text, Tone Tone = Tone.Normal)
{
    public static implicit operator Span(string text) => new(text);
}
