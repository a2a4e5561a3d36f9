using System.Text.RegularExpressions;

namespace Android.Net;

/// <summary>A URI as Android reads it: any text is one, and the parts that it lacks are null.</summary>
public partial class Uri : JavaObject, IParcelable
{
    private readonly string text;

    internal Uri(IntPtr javaReference, JniHandleOwnership transfer)
        : this("") { }

    private Uri(string text) => this.text = text;

    public static Uri? Empty => new("");

    public virtual string? Scheme => Part("scheme");

    public virtual string? Authority => Part("authority");

    public virtual string? Host => Authority?.Split('@')[^1].Split(':')[0];

    public virtual string? Path => Part("path");

    public virtual string? Query => Part("query");

    public virtual string? SchemeSpecificPart => text.Split('#')[0].Split(':', 2)[^1];

    public virtual IList<string>? PathSegments => [.. (Path ?? "").Split('/', StringSplitOptions.RemoveEmptyEntries)];

    public virtual string? LastPathSegment => PathSegments!.LastOrDefault();

    public static Uri? Parse(string? uriString) =>
        new(uriString ?? throw new Java.Lang.NullPointerException("uriString"));

    public static Uri? FromParts(string? scheme, string? ssp, string? fragment) =>
        new($"{scheme}:{ssp}{(fragment is null ? "" : "#")}{fragment}");

    public static Uri? WithAppendedPath(Uri? baseUri, string? pathSegment) =>
        new($"{baseUri!.text.TrimEnd('/')}/{pathSegment}");

    public virtual string? GetQueryParameter(string? key) => System.Web.HttpUtility.ParseQueryString(Query ?? "")[key];

    public int DescribeContents() => 0;

    public void WriteToParcel(Parcel? dest, ParcelableWriteFlags flags) => dest!.Write(this);

    public override bool Equals(JavaObject? obj) => obj is Uri other && text == other.text;

    public override int GetHashCode() => text.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => text;

    [GeneratedRegex(@"^((?<scheme>[^:/?#]+):)?(//(?<authority>[^/?#]*))?(?<path>[^?#]*)(\?(?<query>[^#]*))?")]
    private static partial Regex Form();

    private string? Part(string name) =>
        Form().Match(text).Groups[name] is { Success: true } part ? System.Uri.UnescapeDataString(part.Value) : null;
}
