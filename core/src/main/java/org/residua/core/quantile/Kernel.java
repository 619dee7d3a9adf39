package org.residua.core.quantile;

/**
 * The weights with which neighbouring quantiles are averaged. Inside this package each is scaled to
 * [−1, 1], where it is a polynomial c0 + c1|x| + c2 x² + c4 x⁴.
 */
public enum Kernel {
  /** 1 − |x| on [−1, 1]. */
  TRIANGULAR(1, 7.0 / 30, 1, -1, 0, 0),
  /** 1 on [−½, ½], as in the paper: the bandwidth is the window's whole width. */
  UNIFORM(0.5, 1.0 / 3, 0.5, 0, 0, 0),
  /** ¾ (1 − x²) on [−1, 1]. */
  EPANECHNIKOV(1, 9.0 / 35, 0.75, 0, -0.75, 0),
  /** 15/16 (1 − x²)² on [−1, 1]. */
  BIWEIGHT(1, 50.0 / 231, 15.0 / 16, 0, -15.0 / 8, 15.0 / 16);

  private final double radius;
  private final double varianceGain;
  private final double c0;
  private final double c1;
  private final double c2;
  private final double c4;

  Kernel(double radius, double varianceGain, double c0, double c1, double c2, double c4) {
    this.radius = radius;
    this.varianceGain = varianceGain;
    this.c0 = c0;
    this.c1 = c1;
    this.c2 = c2;
    this.c4 = c4;
  }

  /** How far the window reaches to either side, in bandwidths. */
  public double radius() {
    return radius;
  }

  /** K, scaled to [−1, 1]; 0 outside. */
  public double density(double x) {
    double size = Math.abs(x);
    return size > 1 ? 0 : c0 + size * (c1 + size * (c2 + size * size * c4));
  }

  /**
   * ψ = 2 ∫ x K(x) K*(x) dx. A window of reach r turns a complete sample's p(1 − p)/n into (p(1 −
   * p) − ψr)/n.
   */
  double varianceGain() {
    return varianceGain;
  }

  /** μ₂ = ∫ x² K(x) dx. A window of reach r adds the bias μ₂ r² Q″/2. */
  double secondMoment() {
    return 2 * (c0 / 3 + c1 / 4 + c2 / 5 + c4 / 7);
  }

  /** The integral of K from 0 to x, that is K*(x) − ½. */
  double massTo(double x) {
    double size = Math.abs(x);
    if (size >= 1) {
      return Math.copySign(0.5, x);
    }
    return x * (c0 + size * (c1 / 2 + size * (c2 / 3 + size * size * c4 / 5)));
  }

  /**
   * The mean of K over equally spaced points, which lie in [−1, 0] or in [0, 1]. Taylor's series
   * about their centre ends with the fourth power, so the cost does not grow with their number.
   */
  double meanOver(double centre, double spacing, double points) {
    double square = centre * centre;
    double spread = spacing * spacing * (points * points - 1) / 12;
    double fourth = spread * spacing * spacing * (3 * points * points - 7) / 20;
    return c0
        + c1 * Math.abs(centre)
        + c2 * (square + spread)
        + c4 * (square * (square + 6 * spread) + fourth);
  }
}
