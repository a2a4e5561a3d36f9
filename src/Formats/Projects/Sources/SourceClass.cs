using ServiceLaunch.Input;

namespace ServiceLaunch.Projects.Sources;

/// <summary>
/// A class in a source file: the tokens from its name to its end, and the simple name of what it extends.
/// </summary>
internal sealed record SourceClass(SourceFile File, int Start, int End, string? Base)
{
    public Location Location => File.PlaceOf(Start);

    public bool Holds(Location place) =>
        place.File == File.Path
        && place.Line >= Location.Line
        && place.Line <= File.PlaceOf(Math.Min(End, File.Tokens.Count - 1)).Line;

    /// <summary>The place of the first token that passes the test.</summary>
    public Location? Find(Func<SourceFile, int, bool> isWanted) =>
        Enumerable
            .Range(Start, End - Start)
            .Where(index => isWanted(File, index))
            .Select(index => (Location?)File.PlaceOf(index))
            .FirstOrDefault();
}
