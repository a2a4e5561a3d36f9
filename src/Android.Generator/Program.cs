using ServiceLaunch.Generator;

if (args is not [var folder, var output])
{
    Console.Error.WriteLine("Usage: ServiceLaunch.Android.Generator FOLDER OUTPUT");
    return 2;
}

try
{
    var files = Directory.GetFiles(folder, "*.api").Order(StringComparer.Ordinal);
    File.WriteAllText(output, SourceWriter.Write([.. files.SelectMany(Line.Read)]));
    return 0;
}
catch (FormatException e)
{
    Console.Error.WriteLine(e.Message);
    return 1;
}
