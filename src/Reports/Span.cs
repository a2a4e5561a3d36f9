namespace ServiceLaunch.Reports;

internal readonly record struct Span(string Text, Tone Tone = Tone.Normal)
{
    public static implicit operator Span(string text) => new(text);
}
