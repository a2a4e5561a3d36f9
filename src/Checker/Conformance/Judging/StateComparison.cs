using System.Buffers;
using System.Text.Json;
using ServiceLaunch.Input;
using ServiceLaunch.Protocol;

namespace ServiceLaunch.Conformance;

/// <summary>
/// Compares the state that a stepped driver gave with Android's. Keys that only one side has are passed over.
/// </summary>
internal static class StateComparison
{
    /// <summary>The first difference as a clause, or null.</summary>
    public static string? Difference(Node driver, DeviceView android)
    {
        var bytes = new ArrayBufferWriter<byte>(1024);
        using (var json = new Utf8JsonWriter(bytes, ReplyWriter.Options))
            ReplyWriter.Write(json, android);
        return Difference(driver, JsonText.Parse(bytes.WrittenSpan, default)) is { } difference
            ? $"state{difference}"
            : null;
    }

    private static string? Difference(Node driver, Node android)
    {
        if (driver.Map is { } given && android.Map is { } known)
        {
            foreach (var (key, value) in known)
            {
                if (
                    given.Find(entry => entry.Key.Scalar == key.Scalar).Value is { } other
                    && Difference(other, value) is { } inner
                )
                    return $".{key.Text}{inner}";
            }

            return null;
        }

        if (driver.List is { } items && items.Count == android.List?.Count)
        {
            for (var i = 0; i < items.Count; i++)
            {
                if (Difference(items[i], android.List[i]) is { } inner)
                    return $"[{i}]{inner}";
            }

            return null;
        }

        var areEqual = android.Scalar is null ? android.IsNull && driver.IsNull : android.Scalar == driver.Scalar;
        return areEqual ? null : $" is {Show(driver)}, where Android has {Show(android)}";
    }

    private static string Show(Node value) =>
        value.List is { } items ? $"[{string.Join(", ", items.Take(20).Select(Show))}]"
        : value.Map is { } entries
            ? $"{{{string.Join(", ", entries.Take(20).Select(entry => $"{entry.Key.Text}: {Show(entry.Value)}"))}}}"
        : value.Scalar ?? "null";
}
