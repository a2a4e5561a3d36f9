using Paths = System.IO.Path;
using RealFile = System.IO.File;

namespace Java.IO;

/// <summary>A path on the device's <see cref="Disk"/>.</summary>
public partial class File(string pathname) : JavaObject
{
    public File(File? parent, string child)
        : this(parent?.Path, child) { }

    public File(string? parent, string child)
        : this(Paths.Join(parent, child)) { }

    public static string Separator => "/";

    public virtual string Path { get; } = pathname ?? throw new Lang.NullPointerException("The path is null.");

    public virtual string AbsolutePath => Disk.RealPath(Path);

    public virtual string CanonicalPath => AbsolutePath;

    public virtual string Name => Paths.GetFileName(Path);

    public virtual string? Parent => Paths.GetDirectoryName(Path) is { Length: > 0 } parent ? parent : null;

    public virtual File? ParentFile => Parent is { } parent ? new(parent) : null;

    public virtual bool IsDirectory => Directory.Exists(AbsolutePath);

    public virtual bool IsFile => RealFile.Exists(AbsolutePath);

    public virtual bool Exists() => IsFile || IsDirectory;

    public virtual bool CanRead() => Exists();

    public virtual bool CanWrite() => Exists();

    public virtual long Length() => IsFile ? new FileInfo(AbsolutePath).Length : 0;

    public virtual bool Mkdir() => ParentFile is not { IsDirectory: false } && Mkdirs();

    public virtual bool Mkdirs() => !Exists() && Directory.CreateDirectory(AbsolutePath).Exists;

    public virtual bool CreateNewFile()
    {
        if (Exists())
            return false;
        if (!Directory.Exists(Paths.GetDirectoryName(AbsolutePath)))
            throw new IOException("No such file or directory");
        RealFile.Create(AbsolutePath).Dispose();
        return true;
    }

    public virtual bool Delete()
    {
        if (IsFile)
            RealFile.Delete(AbsolutePath);
        else if (List() is [])
            Directory.Delete(AbsolutePath);
        else
            return false;
        return true;
    }

    public virtual string[]? List() => ListFiles()?.Select(file => file.Name).ToArray();

    public virtual File[]? ListFiles() =>
        IsDirectory
            ?
            [
                .. Directory
                    .GetFileSystemEntries(AbsolutePath)
                    .Order(StringComparer.Ordinal)
                    .Select(path => new File(path)),
            ]
            : null;

    public override string ToString() => Path;
}
