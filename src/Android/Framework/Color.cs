using System.Globalization;

namespace Android.Graphics;

/// <summary>A color, as alpha, red, green and blue in one number.</summary>
public readonly record struct Color
{
    private readonly int argb;

    public Color(int argb) => this.argb = argb;

    public Color(int r, int g, int b)
        : this(r, g, b, 255) { }

    public Color(int r, int g, int b, int a)
        : this((a << 24) | (r << 16) | (g << 8) | b) { }

    public static Color Transparent => new(0);

    public static Color Black => new(0, 0, 0);

    public static Color White => new(255, 255, 255);

    public static Color Gray => new(128, 128, 128);

    public static Color Red => new(255, 0, 0);

    public static Color Green => new(0, 128, 0);

    public static Color Blue => new(0, 0, 255);

    public static Color Yellow => new(255, 255, 0);

    public static Color Orange => new(255, 165, 0);

    public static Color Purple => new(128, 0, 128);

    public static Color Cyan => new(0, 255, 255);

    public static Color Magenta => new(255, 0, 255);

    public static implicit operator int(Color color) => color.argb;

    public static Color Rgb(int red, int green, int blue) => new(red, green, blue);

    public static Color Argb(int alpha, int red, int green, int blue) => new(red, green, blue, alpha);

    /// <summary>A name gives black.</summary>
    public static Color ParseColor(string? colorString) =>
        int.TryParse(colorString!.TrimStart('#'), NumberStyles.HexNumber, null, out var value)
            ? new(colorString.Length == 7 ? value | Black : value)
            : Black;

    public int ToArgb() => argb;
}
