using SkiaSharp;

namespace CascadeGraphDb.Reports;

/// <summary>Paints a figure's shapes and text.</summary>
internal static class PngWriter
{
    public static byte[] Write(Figure figure, float scale)
    {
        try
        {
            return Paint(figure, scale);
        }
        catch (Exception exception) when (exception.GetBaseException() is DllNotFoundException)
        {
            throw new IOException(
                "PNG plots need the native library libSkiaSharp, which does not load on this system. "
                + "Write the plots as SVG, which needs none.",
                exception);
        }
    }

    private static byte[] Paint(Figure figure, float scale)
    {
        using var surface =
            SKSurface.Create(new SKImageInfo((int)(figure.Width * scale), (int)(figure.Height * scale)));
        surface.Canvas.Clear(SKColors.White);
        surface.Canvas.Scale(scale);
        foreach (Shape shape in figure.Shapes)
        {
            Paint(surface.Canvas, shape);
        }

        figure.Text.ForEach(text => Paint(surface.Canvas, text));
        using SKImage image = surface.Snapshot();
        using SKData png = image.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    private static void Paint(SKCanvas canvas, Shape shape)
    {
        using var path = SKPath.ParseSvgPathData(shape.Path);
        using SKPathEffect? dashes = shape.Dashes is null ? null : SKPathEffect.CreateDash(shape.Dashes, 0);
        using var paint = new SKPaint
        {
            Color = SKColor.Parse(shape.Color),
            IsAntialias = true,
            IsStroke = shape.Width > 0,
            StrokeWidth = shape.Width,
            StrokeCap = dashes is null ? SKStrokeCap.Round : SKStrokeCap.Butt,
            StrokeJoin = SKStrokeJoin.Round,
            PathEffect = dashes,
        };
        canvas.DrawPath(path, paint);
    }

    private static void Paint(SKCanvas canvas, Lettering text)
    {
        SKTypeface face = Typeface(text.Bold ? SKFontStyle.Bold : SKFontStyle.Normal);
        using var font = new SKFont(face, text.Size) { Subpixel = true, LinearMetrics = true };
        using var small = new SKFont(face, text.Size * Lettering.PowerSize) { Subpixel = true, LinearMetrics = true };
        using var paint = new SKPaint { Color = SKColor.Parse(Ink.Text), IsAntialias = true };
        using var restore = new SKAutoCanvasRestore(canvas);
        float width = font.MeasureText(text.Text);
        float before = text.Anchor switch { Anchor.Middle => 0.5f, Anchor.End => 1, _ => 0 };
        float left = -before * (width + small.MeasureText(text.Power));
        canvas.Translate((float)text.X, (float)text.Y);
        canvas.RotateDegrees(text.Upright ? -90 : 0);
        canvas.DrawText(text.Text, left, 0, font, paint);
        canvas.DrawText(text.Power, left + width, -text.Size * Lettering.PowerRise, small, paint);
    }

    /// <summary>Without a font Skia draws no text and says nothing, so that is checked here.</summary>
    private static SKTypeface Typeface(SKFontStyle style) => Lettering.Fonts.Concat(SKFontManager.Default.FontFamilies)
        .Select(family => SKFontManager.Default.MatchFamily(family, style))
        .FirstOrDefault(face => face is not null && face.ContainsGlyphs("a0"))
        ?? throw new IOException(
            "PNG plots need a font, and this machine has none. Install one, such as Debian's fonts-liberation, "
            + "or write the plots as SVG, which needs none.");
}
