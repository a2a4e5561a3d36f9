namespace ServiceLaunch.Projects.Modules;

/// <summary>Bounds on the work that a folder can cause. docs/reference/projects.md states them.</summary>
internal static class ProjectLimits
{
    /// <summary>Files and folders that one search of a tree looks at.</summary>
    public const int Entries = 200_000;

    /// <summary>All searches together. Links can make many of them cover the same tree.</summary>
    public const int EntriesInAll = 3 * Entries;

    /// <summary>One build script, project file, resource file or source file.</summary>
    public const int FileBytes = 2 << 20;

    /// <summary>All such files together.</summary>
    public const long TotalBytes = 128 << 20;

    /// <summary>Of the source that mentions a service, which alone is cut into tokens.</summary>
    public const int TokenizedChars = 16 << 20;

    public const int Modules = 2000;

    /// <summary>Folders above a module in which its build's root is looked for.</summary>
    public const int Ancestors = 8;

    /// <summary>Steps that the evaluation of one value may take.</summary>
    public const int EvaluationSteps = 500;
}
