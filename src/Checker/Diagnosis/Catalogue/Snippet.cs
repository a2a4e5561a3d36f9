namespace ServiceLaunch.Diagnosis.Catalogue;

/// <summary>A fix as a few lines of code.</summary>
/// <param name="Language">As Markdown names it.</param>
/// <param name="Text">The lines.</param>
internal sealed record Snippet(string Language, string Text)
{
    public const string CSharp = "csharp";

    public static readonly IReadOnlyList<string> Languages = ["xml", "kotlin", CSharp];
}
