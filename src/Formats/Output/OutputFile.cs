namespace ServiceLaunch.Output;

/// <summary>A file that is yet to be written.</summary>
internal sealed record OutputFile(string Path, string Text, FileKind Kind);
