using System.Collections;
using System.Globalization;
using System.IO.Hashing;

namespace ServiceLaunch.StandIn;

/// <summary>
/// How a value crosses to another process. The app's own Parcelable and Serializable objects cross as they are.
/// </summary>
internal static class Marshalling
{
    public static object? Copy(object? value) =>
        value switch
        {
            Array array => array.Clone(),
            List<string> texts => new List<string>(texts),
            Bundle bundle => bundle.DeepCopy(),
            Intent intent => new Intent(intent),
            _ => value,
        };

    /// <summary>A value as the running process sees it.</summary>
    public static object? Receive(object? value) => value is IBinder binder ? BinderProxy.For(binder) : value;

    /// <summary>The bytes that <see cref="Show(object?)"/> leaves out.</summary>
    public static int HiddenSize(object? value) =>
        value switch
        {
            byte[] bytes => bytes.Length,
            BaseBundle bundle => bundle.Values.Values.Sum(HiddenSize),
            _ => 0,
        };

    /// <summary>
    /// The keys in order, with their values. Values that differ have different texts, in each run the same.
    /// </summary>
    public static string Show(IEnumerable<KeyValuePair<string, object?>> values) =>
        "{"
        + string.Join(
            ", ",
            values.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => $"{pair.Key}={Show(pair.Value)}")
        )
        + "}";

    private static string Show(object? value) =>
        value switch
        {
            null => "null",
            string text => "\""
                + text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)
                + "\"",
            bool yes => yes ? "true" : "false",
            int or Enum or global::Android.Net.Uri => Convert.ToString(value, CultureInfo.InvariantCulture)!,
            IConvertible number => number.ToString(CultureInfo.InvariantCulture)
                + char.ToLowerInvariant(number.GetType().Name[0]),
            byte[] bytes => $"byte[{bytes.Length}]#{XxHash3.HashToUInt64(bytes):x}",
            BaseBundle bundle => Show(bundle.Values),
            IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Show))}]",
            _ => $"{value.GetType().Name}#{Running.AnySimulation?.Locals.Get<Numbers>().Of(value)}",
        };

    /// <summary>Tells apart the objects that have no text of their own.</summary>
    private sealed class Numbers
    {
        private readonly Dictionary<object, int> known = new(ReferenceEqualityComparer.Instance);

        public int Of(object value) =>
            known.TryGetValue(value, out var number) ? number : known[value] = known.Count + 1;
    }
}
