using System.Reflection;

namespace ServiceLaunch.StandIn;

/// <summary>
/// The value of a member that is not modelled: empty, and never null, which would crash code that is right.
/// </summary>
internal static class Blank
{
    public const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public static T Of<T>() => typeof(T).IsValueType ? default! : (T)Of(typeof(T));

    public static object Of(Type type)
    {
        if (type == typeof(string))
            return "";
        if (type.IsArray)
            return Array.CreateInstanceFromArrayType(type, 0);
        if (type == typeof(Task))
            return Task.CompletedTask;
        if (type is { IsInterface: true, GenericTypeArguments: [var element] })
            return Activator.CreateInstance(typeof(List<>).MakeGenericType(element))!;

        return
            !type.IsAbstract
            && type.GetConstructor(AnyInstance, [typeof(IntPtr), typeof(JniHandleOwnership)]) is { } bridge
            ? bridge.Invoke(
                BindingFlags.DoNotWrapExceptions,
                null,
                [IntPtr.Zero, JniHandleOwnership.DoNotTransfer],
                null
            )
            : throw Running.NotModelled($"a {type.Name} from the system");
    }
}
