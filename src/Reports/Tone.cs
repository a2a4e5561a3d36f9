namespace ServiceLaunch.Reports;

/// <summary>What a piece of text means. A terminal shows it as colour, so the words must say it too.</summary>
internal enum Tone
{
    Normal,
    Faint,
    Strong,
    Good,
    Warning,
    Bad,
}
