using ServiceLaunch.Rewriter;

if (args is not [var listOfReferences, _, ..])
{
    Console.Error.WriteLine("Usage: ServiceLaunch.Android.Rewriter REFERENCES ASSEMBLY...");
    Console.Error.WriteLine("REFERENCES is a file with the path of each assembly that they refer to, one to a line.");
    return 2;
}

// MSBuild shows a line of this form as an error of the build.
var current = listOfReferences;
try
{
    using var assemblies = new AssemblySet(args[1..], File.ReadAllLines(listOfReferences));
    var rewriter = new AssemblyRewriter(assemblies);
    foreach (var path in args[1..])
        rewriter.Rewrite(current = path);
    return 0;
}
catch (Exception e)
    when (e is IOException or UnauthorizedAccessException or BadImageFormatException or NotSupportedException)
{
    Console.Error.WriteLine($"{current} : error SL0001: It cannot be rewritten for ServiceLaunch: {e.Message}");
    return 1;
}
