using System.Xml.Linq;

namespace ServiceLaunch.Tests.Library;

public class PackageTests
{
    [Fact]
    public void The_package_depends_on_what_its_assemblies_do() =>
        Assert.Equal(
            Dependencies("Model", "Runtime", "Formats", "Checker", "Reports", "Testing"),
            Dependencies("Package")
        );

    private static List<string> Dependencies(params string[] projects) =>
        [
            .. projects
                .SelectMany(name =>
                    XDocument.Load(Repository.PathOf($"src/{name}/{name}.csproj")).Descendants("PackageReference")
                )
                .Where(reference => reference.Attribute("PrivateAssets") is null)
                .Select(reference => reference.Attribute("Include")!.Value)
                .Distinct()
                .Order(),
        ];
}
