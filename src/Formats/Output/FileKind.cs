namespace ServiceLaunch.Output;

/// <summary>A kind of file that the tool writes, and how to tell an older one, which may be replaced.</summary>
/// <param name="Name">For messages: "a JUnit report".</param>
/// <param name="Recognises">It is given the start of an existing file, up to <see cref="StartLength"/>.</param>
internal sealed record FileKind(string Name, Func<string, bool> Recognises)
{
    public const int StartLength = 4096;

    /// <summary>People edit specs, so one is never replaced.</summary>
    public static readonly FileKind Spec = new("this very spec", _ => false);

    /// <summary>A kind whose files have all these texts near their start.</summary>
    public static FileKind Marked(string name, params string[] marks) =>
        new(name, start => marks.All(mark => start.Contains(mark, StringComparison.Ordinal)));
}
