package org.residua.analysis.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Draws a plot as a PNG image. It needs no display, but a font; without one its methods throw an
 * {@link IllegalStateException} whose message is meant for users.
 */
public final class PlotImage {
  /** The size at which text and lines have their nominal sizes, without numbers at risk. */
  private static final int WIDTH = 800;

  private static final int HEIGHT = 520;
  private static final int SMALLEST = 100;
  private static final int LARGEST = 8000;

  private PlotImage() {}

  /** An image 1600 pixels wide, and as high as its legend and numbers at risk need. */
  public static byte[] png(Plot plot) {
    ImageChart chart = chart(plot);
    return png(chart, 2 * WIDTH, (int) (2 * (HEIGHT + chart.extraHeight())));
  }

  /** An image of this many pixels. Text and lines grow with it. */
  public static byte[] png(Plot plot, int width, int height) {
    if (Math.min(width, height) < SMALLEST || Math.max(width, height) > LARGEST) {
      throw new IllegalArgumentException(
          "An image of %s × %s pixels cannot be drawn. Choose sides from %s to %s pixels."
              .formatted(width, height, SMALLEST, LARGEST));
    }
    return png(chart(plot), width, height);
  }

  private static ImageChart chart(Plot plot) {
    try {
      // Java finds out only on first use that it has no fonts, and says so in many ways.
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getLineMetrics("0", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new IllegalStateException(
          "The plot cannot be drawn, because Java can use no font on this computer. Install"
              + " fontconfig and a font such as DejaVu Sans; on Linux also the full Java"
              + " runtime in place of its -headless package.",
          e);
    }
    return new ImageChart(new Figure(plot.content()));
  }

  private static byte[] png(ImageChart chart, int width, int height) {
    double scale = Math.min((double) width / WIDTH, height / (HEIGHT + chart.extraHeight()));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(scale, scale);
      chart.paint(graphics, width / scale, height / scale);
    } finally {
      graphics.dispose();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
