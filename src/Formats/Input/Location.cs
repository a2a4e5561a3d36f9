namespace ServiceLaunch.Input;

/// <summary>A place in a user's file. Line and column count from 1, and are 0 where they do not apply.</summary>
internal readonly record struct Location(string File, int Line = 0, int Column = 0)
{
    public override string ToString() =>
        Line == 0 ? File
        : Column == 0 ? $"{File}:{Line}"
        : $"{File}:{Line}:{Column}";
}
