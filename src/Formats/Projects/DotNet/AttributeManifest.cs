using System.Text.Json;
using System.Text.RegularExpressions;
using ServiceLaunch.Manifests;
using ServiceLaunch.Projects.Code;
using ServiceLaunch.Projects.Modules;

namespace ServiceLaunch.Projects.DotNet;

/// <summary>The part of a manifest that .NET for Android makes from attributes such as <c>[Service]</c>.</summary>
internal sealed partial class AttributeManifest
{
    private static readonly string[] Properties =
    [
        "Enabled",
        "Exported",
        "ForegroundServiceType",
        "IsolatedProcess",
        "Permission",
        "Process",
        "MaxSdkVersion",
    ];

    private readonly CSharpConstants constants = new();

    private AttributeManifest() { }

    public static Element Read(
        ProjectFiles files,
        IEnumerable<string> sources,
        string project,
        Preprocessor preprocessor
    )
    {
        var reader = new AttributeManifest();
        var attributes = new List<CSharpAttribute>();
        foreach (var path in sources)
        {
            var text = files.Read(path);
            var hasAttribute = Attribute().IsMatch(text);
            if (!hasAttribute && !text.Contains("const ", StringComparison.Ordinal))
                continue;
            var tokens = Lexer.Read(preprocessor.Compiled(text), isCSharp: true);
            reader.constants.AddFrom(tokens, path);
            if (!hasAttribute)
                continue;
            files.Inputs.Add(path);
            attributes.AddRange(CSharpAttribute.AllIn(tokens, path));
        }

        return reader.ManifestOf(attributes, project);
    }

    [GeneratedRegex(
        @"[\[,:.]\s*(Service|BroadcastReceiver|Application|UsesPermission|IntentFilter)(Attribute)?\s*[(\],]"
    )]
    private static partial Regex Attribute();

    private static Element Named(string tag, string name, Input.Location location) =>
        new(tag, location) { Fields = { ["android:name"] = new("android:name", name, location) } };

    private Element ManifestOf(List<CSharpAttribute> attributes, string project)
    {
        var application = new Element("application", new(project));
        var root = new Element("manifest", new(project)) { Children = { application } };
        var byOwner = attributes.ToLookup(each => each.Owner);
        foreach (var attribute in attributes)
        {
            if (attribute.Name == "Application")
                WithProperties(application, attribute);
            else if (
                attribute is { Name: "UsesPermission", Owner: null }
                && (attribute.First ?? attribute["Name"]) is { } name
            )
                root.Children.Add(
                    WithProperties(Named("uses-permission", TextOf(name, attribute), attribute.Location), attribute)
                );
            else if (attribute is { Name: "Service" or "BroadcastReceiver", Owner: not null })
                application.Children.Add(Component(attribute, [.. byOwner[attribute.Owner]]));
        }

        return root;
    }

    /// <summary>Without a name of its own a class gets one with a hash in it. Its C# name stands in for that.</summary>
    private Element Component(CSharpAttribute attribute, List<CSharpAttribute> onClass)
    {
        var stated = attribute["Name"] ?? onClass.Find(each => each.Name == "Register")?.First;
        var name = stated is { } value ? TextOf(value, attribute).Replace('/', '.') : attribute.Owner!;
        var component = Named(attribute.Name == "Service" ? "service" : "receiver", name, attribute.Location);
        component.Fields[ServiceDeclaration.CodeNameField] = new(
            ServiceDeclaration.CodeNameField,
            attribute.Owner!,
            attribute.Location
        );
        foreach (var filter in onClass.Where(each => each is { Name: "IntentFilter", First: not null }))
        {
            var element = new Element("intent-filter", filter.Location);
            element.Children.AddRange(
                constants
                    .ItemsOf(filter.First!.Value, filter.Location.File)
                    .Select(action => Named("action", action, filter.Location))
            );
            component.Children.Add(element);
        }

        return WithProperties(component, attribute);
    }

    private Element WithProperties(Element element, CSharpAttribute attribute)
    {
        foreach (var property in Properties)
        {
            var name = "android:" + JsonNamingPolicy.CamelCase.ConvertName(property);
            if (attribute[property] is { } value)
                element.Fields[name] = new(name, TextOf(value, attribute), attribute.Location);
        }

        return element;
    }

    private string TextOf(ArraySegment<Token> value, CSharpAttribute attribute) =>
        constants.TextOf(value, attribute.Location.File);
}
