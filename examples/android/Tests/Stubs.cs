namespace Tracker;

internal sealed class MainActivity : Activity;

internal static class Resource
{
    public static class Drawable
    {
        public const int trip = 1;
    }

    public static class String
    {
        public const int recording = 2;
    }
}
