using System.Diagnostics.CodeAnalysis;

namespace Android.Runtime;

/// <summary>Casts of Java objects, which here are ordinary casts.</summary>
public static class Extensions
{
    [return: NotNullIfNotNull(nameof(instance))]
    public static TResult? JavaCast<TResult>(this IJavaObject? instance)
        where TResult : class, IJavaObject => (TResult?)instance;
}
