using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>What a service's element says beyond what Android installs.</summary>
internal sealed record ServiceDeclaration(Location Location)
{
    /// <summary>No file has this attribute. It carries <see cref="CodeName"/> on an element made from C#.</summary>
    public const string CodeNameField = "C# class";

    /// <summary>The full name of its C# class, which may differ from the name that Android knows.</summary>
    public string? CodeName { get; init; }

    /// <summary>One of its attributes is a reference whose value had to be assumed.</summary>
    public bool IsAssumed { get; init; }

    public bool HasAssumedAction { get; init; }

    /// <summary>It carries a marker that only has a meaning if a library declares the service too.</summary>
    public bool AmendsLibrary { get; init; }

    /// <summary>Its author has told Android Lint that the export is meant.</summary>
    public bool IsExportMeant { get; init; }

    /// <summary>Only a merged manifest has it, so it is the service of a library from outside the project.</summary>
    public bool IsFromLibrary { get; init; }
}
