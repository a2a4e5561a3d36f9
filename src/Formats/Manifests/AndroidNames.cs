using System.Text.RegularExpressions;

namespace ServiceLaunch.Manifests;

/// <summary>Android's rules for the names of packages, classes and processes.</summary>
internal static partial class AndroidNames
{
    public const string Rule = "each part starts with a letter and holds only ASCII letters, digits and '_'";

    public static bool IsPackage(string name) => name == "android" || IsDotted(name);

    public static bool IsProcess(string name) =>
        name is [':', _, ..] ? Parts().IsMatch(name.AsSpan(1)) : name == "system" || IsDotted(name);

    public static bool IsClass(string name) => JavaClass().IsMatch(name);

    /// <summary>A name with a dot inside it is complete: "sub.Sync" is not in the package.</summary>
    public static string FullClass(string name, string package) =>
        name.StartsWith('.') ? package + name
        : name.Contains('.') ? name
        : $"{package}.{name}";

    /// <summary>Only a colon makes a name private to the package: ".Server" is a global name.</summary>
    public static string FullProcess(string name, string package) => name.StartsWith(':') ? package + name : name;

    private static bool IsDotted(string name) => name.Contains('.') && Parts().IsMatch(name);

    // Android lets a part be empty.
    [GeneratedRegex(@"\A(?>[A-Za-z][A-Za-z0-9_]*|\.)*\z")]
    private static partial Regex Parts();

    [GeneratedRegex(@"\A\.?[\w$]+(\.[\w$]+)*\z")]
    private static partial Regex JavaClass();
}
