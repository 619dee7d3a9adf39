package org.residua.analysis.plot;

import org.residua.analysis.message.BadInputException;

/** The wanted sides of an image in pixels. A side of 0 is left to the plot. */
record ImageSize(int width, int height) {
  static final int SMALLEST = 100;
  static final int LARGEST = 8000;
  static final ImageSize DEFAULT = new ImageSize(0, 0);

  ImageSize {
    check("The image width (--image-width)", width);
    check("The image height (--image-height)", height);
  }

  /** Both sides, for a plot whose natural height is this share of its width. */
  ImageSize completed(double aspect) {
    int across =
        width > 0 ? width : height > 0 ? clamped(height / aspect) : PlotOptions.DEFAULT_IMAGE_WIDTH;
    return new ImageSize(across, height > 0 ? height : clamped(across * aspect));
  }

  private static int clamped(double side) {
    return (int) Math.max(SMALLEST, Math.min(LARGEST, Math.round(side)));
  }

  private static void check(String setting, int side) {
    if (side != 0 && (side < SMALLEST || side > LARGEST)) {
      throw new BadInputException(
          "{} must be {} to {} pixels, not {}.", setting, SMALLEST, LARGEST, side);
    }
  }
}
