namespace ServiceLaunch.Manifests;

/// <summary>
/// Merges the manifests of an app's source sets and modules, by the markers that Android's build knows: tools:node,
/// tools:remove and tools:selector. Where two values conflict the build fails or tools:replace decides, so the higher
/// one stands.
/// </summary>
internal static class ManifestMerger
{
    private const string NodeMarker = "tools:node";
    private const string NameField = "android:name";

    /// <summary>
    /// <paramref name="manifests"/> run from the highest priority down, each with the package of its module. Their
    /// elements are used up. Removal markers stay in the result, for <see cref="FieldReader.Children"/> to skip.
    /// </summary>
    public static Element Merge(IReadOnlyList<ModuleManifest> manifests)
    {
        var merged = new Element(
            "manifest",
            (manifests.FirstOrDefault(each => each.IsMain) ?? manifests[0]).Root.Location
        );
        foreach (var manifest in manifests)
        {
            CompleteClassNames(manifest);

            // A library has no say in the app's package, user or levels.
            if (manifest.IsLibrary)
                manifest.Root.Children.RemoveAll(child => child.Name == "uses-sdk");
            else
                MergeFields(merged, manifest.Root);
            MergeChildren(merged, manifest.Root, manifest.Package);
        }

        return merged;
    }

    private static void CompleteClassNames(ModuleManifest manifest)
    {
        var components = manifest.Root.Children.SelectMany(application => application.Children);
        foreach (var component in components.Where(child => child.Name is "service" or "receiver"))
        {
            if (
                manifest.Package is { } package
                && component[NameField] is { } name
                && AndroidNames.IsClass(name.Text.Trim())
            )
                component.Fields[NameField] = name with { Text = AndroidNames.FullClass(name.Text.Trim(), package) };
        }
    }

    private static void MergeChildren(Element higher, Element lower, string? lowerPackage)
    {
        var byKey = higher.Children.ToLookup(KeyOf);
        var removedKinds = higher.Children.Where(child => RuleOf(child, lowerPackage) == "removeAll");
        var removedTags = removedKinds.Select(child => child.Name).ToHashSet();
        foreach (var child in lower.Children.Where(child => !removedTags.Contains(child.Name)))
        {
            if (KeyOf(child) is { } key && byKey[key].LastOrDefault() is { } match && !IsRemoval(child))
                MergeElement(match, child, lowerPackage);
            else
                higher.Children.Add(child);
        }
    }

    private static void MergeElement(Element higher, Element lower, string? lowerPackage)
    {
        higher.HasMetLower = true;
        var rule = RuleOf(higher, lowerPackage);
        if (rule is "remove" or "replace")
            return;
        MergeFields(higher, lower);
        if (rule is not ("mergeOnlyAttributes" or "merge-only-attributes"))
            MergeChildren(higher, lower, lowerPackage);
    }

    private static void MergeFields(Element higher, Element lower)
    {
        var removed = (higher["tools:remove"]?.Text ?? "").Split(',', StringSplitOptions.TrimEntries);
        foreach (var (name, field) in lower.Fields)
        {
            // The prefix may be left out of the list.
            if (name != NodeMarker && !removed.Contains(name) && !removed.Contains(name.Replace("android:", "")))
                higher.Fields.TryAdd(name, field);
        }
    }

    private static bool IsRemoval(Element element) => element[NodeMarker]?.Text.Trim() is "remove" or "removeAll";

    /// <summary>A selector confines a marker to the manifest of one package.</summary>
    private static string? RuleOf(Element element, string? lowerPackage) =>
        element["tools:selector"] is { } selector && selector.Text.Trim() != lowerPackage
            ? null
            : element[NodeMarker]?.Text.Trim();

    /// <summary>What makes two elements the same one. Null for those that are only ever added.</summary>
    private static string? KeyOf(Element element) =>
        element.Name switch
        {
            "application" or "uses-sdk" => element.Name,
            "intent-filter" =>
                $"filter {string.Join(' ', element.Children.Select(KeyOf).Order(StringComparer.Ordinal))}",
            _ => element[NameField] is { } name ? $"{element.Name} {name.Text.Trim()}" : null,
        };
}
