namespace ServiceLaunch.Manifests;

/// <summary>A permission that the app asks for, and the levels on which it does.</summary>
/// <param name="Name">The permission.</param>
/// <param name="TagApi">The first level that reads its tag.</param>
/// <param name="MinSdk">Its android:minSdkVersion.</param>
/// <param name="MaxSdk">Its android:maxSdkVersion.</param>
internal sealed record UsedPermission(string Name, int TagApi, int? MinSdk, int? MaxSdk)
{
    /// <summary>
    /// The first level whose ParsingPackageUtils.parseUsesPermission reads a minimum, and takes a maximum of 0 at its
    /// word. Before, 0 means that there is no maximum.
    /// </summary>
    public const int FirstApiWithRange = 34;

    public bool IsHeldAt(int api) =>
        TagApi <= api
        && (api < FirstApiWithRange ? MaxSdk is null or 0 || api <= MaxSdk : !(api < MinSdk) && !(api > MaxSdk));
}
