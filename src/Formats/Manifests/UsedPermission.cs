namespace ServiceLaunch.Manifests;

/// <summary>A permission that the app asks for on a range of levels.</summary>
internal sealed record UsedPermission(string Name, int FirstApi, int LastApi);
