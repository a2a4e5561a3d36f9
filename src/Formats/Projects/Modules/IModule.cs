using ServiceLaunch.Manifests;

namespace ServiceLaunch.Projects.Modules;

/// <summary>A Gradle module or a .NET project that builds something for Android.</summary>
internal interface IModule
{
    string Folder { get; }

    string BuildFile { get; }

    /// <summary>False for a library.</summary>
    bool IsApp { get; }

    /// <summary>The path of its main manifest, or null if it has none.</summary>
    string? MainManifest { get; }

    /// <summary>Whether it has a manifest, or attributes may make one.</summary>
    bool DeclaresComponents { get; }

    ModuleContents Read(ManifestOptions options);
}
