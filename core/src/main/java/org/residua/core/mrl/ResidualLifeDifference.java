package org.residua.core.mrl;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.residua.core.NotEstimableException;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.random.Draws;
import org.residua.core.random.Resampling;
import org.residua.core.survival.SurvivalCurve;

/**
 * The difference e₁(x) − e₂(x) between two independent samples, at the ages that both cover.
 *
 * <p>Its error is W₁(V₁(x))/S₁(x) − W₂(V₂(x))/S₂(x) for independent Brownian motions, by Hall and
 * Wellner's Theorem 3. The band is the difference ± a √(V₁(x₀)/S₁(x)² + V₂(x₀)/S₂(x)²), where x₀ is
 * the first age. If S₁ = S₂ the scaled error is again a Brownian motion and a is their constant.
 * Otherwise it is not, so a is simulated, and is never taken below theirs.
 */
public record ResidualLifeDifference(MeanResidualLife first, MeanResidualLife second) {
  /** The most ages at which the error process is simulated. */
  private static final int GRID = 256;

  /** The difference at one age, under those indices of the two curves. */
  public record Point(double age, int firstIndex, int secondIndex) {}

  /** A band's constant a and last age. */
  public record Band(double criticalValue, double end) {}

  /**
   * Pairs two curves with the same tau.
   *
   * @throws NotEstimableException if they share no age
   */
  public ResidualLifeDifference {
    if (!first.covers(second.start()) && !second.covers(first.start())) {
      throw new NotEstimableException("The groups were not observed at the same ages.");
    }
  }

  /** The difference under two product-limit curves; throws as {@link MeanResidualLife#of} does. */
  public static ResidualLifeDifference of(SurvivalCurve first, SurvivalCurve second, double tau) {
    return new ResidualLifeDifference(
        MeanResidualLife.of(first, tau), MeanResidualLife.of(second, tau));
  }

  /** The smaller of the largest times. A sample whose every unit was seen to fail sets no limit. */
  public static double sharedLimit(SurvivalCurve first, SurvivalCurve second) {
    return Stream.of(first.table(), second.table())
        .filter(table -> table.totalEvents() < table.units())
        .mapToDouble(RiskTable::largestTime)
        .min()
        .orElse(Math.max(first.table().largestTime(), second.table().largestTime()));
  }

  /** The first age that both curves cover. */
  public double start() {
    return Math.max(first.start(), second.start());
  }

  /** The age at which the shorter curve ends. */
  public double end() {
    return Math.min(first.end(), second.end());
  }

  /** The point at an age, or null unless both curves cover it. */
  public @Nullable Point pointAt(double age) {
    return first.covers(age) && second.covers(age) ? locate(age) : null;
  }

  /** The point at the start. */
  public Point firstPoint() {
    return locate(start());
  }

  /** The point at the next time observed in either sample; null at the end. */
  public @Nullable Point after(Point point) {
    double age = until(point);
    if (!Ties.before(age, end())) {
      return null;
    }
    return new Point(
        age,
        point.firstIndex + (Ties.before(age, first.until(point.firstIndex)) ? 0 : 1),
        point.secondIndex + (Ties.before(age, second.until(point.secondIndex)) ? 0 : 1));
  }

  /** The age up to which the difference stays as at that point: the slopes of −1 cancel. */
  public double until(Point point) {
    return Math.min(first.until(point.firstIndex), second.until(point.secondIndex));
  }

  /** e₁ − e₂. */
  public double value(Point point) {
    return first.value(point.firstIndex, point.age) - second.value(point.secondIndex, point.age);
  }

  /** Its standard error. */
  public double standardError(Point point) {
    return Math.hypot(
        first.standardError(point.firstIndex), second.standardError(point.secondIndex));
  }

  /**
   * The band at confidence 1 − significanceLevel. It ends where the first of the samples' own does.
   *
   * @throws NotEstimableException if a sample has too few failures, or the resamples are too few
   */
  public Band band(double significanceLevel, int resamples, long seed, Progress progress) {
    double end = Math.min(MeanResidualLifeBand.endOf(first), MeanResidualLifeBand.endOf(second));
    Point start = firstPoint();
    if (Ties.before(end, start.age)
        || !(first.rootVariance(start.firstIndex) > 0)
        || !(second.rootVariance(start.secondIndex) > 0)) {
      throw new NotEstimableException("Too few failures lie at the ages that the groups share.");
    }
    List<Point> grid = grid(end);
    ToDoubleFunction<Point> scale = scale();
    ErrorPath one = new ErrorPath(first, grid, Point::firstIndex, scale);
    ErrorPath other = new ErrorPath(second, grid, Point::secondIndex, scale);
    double simulated =
        Resampling.criticalValue(
            Resampling.statistics(
                resamples, seed, progress, () -> random -> largestError(one, other, random)),
            significanceLevel);
    if (Double.isNaN(simulated)) {
      throw new NotEstimableException("The resamples are too few for this significance level.");
    }
    return new Band(
        Math.max(simulated, BrownianMotion.twoSidedCriticalValue(significanceLevel)), end);
  }

  /** The band's half-width as a function of the point; NaN beyond its end. */
  public ToDoubleFunction<Point> halfWidth(Band band) {
    ToDoubleFunction<Point> scale = scale();
    return point ->
        Ties.before(band.end, point.age)
            ? Double.NaN
            : band.criticalValue * scale.applyAsDouble(point);
  }

  private Point locate(double age) {
    return new Point(age, first.table().indexAt(age), second.table().indexAt(age));
  }

  private ToDoubleFunction<Point> scale() {
    Point start = firstPoint();
    double one = first.rootVariance(start.firstIndex);
    double other = second.rootVariance(start.secondIndex);
    return point ->
        Math.hypot(
            one / first.survival(point.firstIndex), other / second.survival(point.secondIndex));
  }

  /** Points from the start to the band's end, evenly spread over the failure times. */
  private List<Point> grid(double end) {
    List<Point> grid = new ArrayList<>();
    int stride = 1;
    long failureTimes = 0;
    long failuresLeft = -1;
    for (Point point = firstPoint();
        point != null && !Ties.before(end, point.age);
        point = after(point)) {
      long left = first.laterFailures(point.firstIndex) + second.laterFailures(point.secondIndex);
      if (left != failuresLeft && failureTimes++ % stride == 0) {
        if (grid.size() == GRID) {
          for (int i = 0; i < GRID / 2; i++) {
            grid.set(i, grid.get(2 * i));
          }
          grid.subList(GRID / 2, GRID).clear();
          stride *= 2;
        }
        grid.add(point);
      }
      failuresLeft = left;
    }
    return grid;
  }

  /** Both motions run backwards in age, since V falls as the age rises. */
  private static double largestError(ErrorPath one, ErrorPath other, SplittableRandom random) {
    double motion = 0;
    double otherMotion = 0;
    double largest = 0;
    for (int i = one.steps.length - 1; i >= 0; i--) {
      motion += one.step(i, random);
      otherMotion += other.step(i, random);
      largest = Math.max(largest, Math.abs(motion * one.shares[i] - otherMotion * other.shares[i]));
    }
    return largest;
  }

  /** One sample's part of the scaled error on the grid, as a Brownian motion on [0, 1]. */
  private static final class ErrorPath {
    private final double[] steps;
    private final double[] shares;

    ErrorPath(
        MeanResidualLife curve,
        List<Point> grid,
        ToIntFunction<Point> indexOf,
        ToDoubleFunction<Point> scale) {
      steps = new double[grid.size()];
      shares = new double[grid.size()];
      double total = curve.rootVariance(indexOf.applyAsInt(grid.get(0)));
      double elapsed = 0;
      for (int i = steps.length - 1; i >= 0; i--) {
        int index = indexOf.applyAsInt(grid.get(i));
        double root = curve.rootVariance(index) / total;
        double time = root * root > elapsed ? root * root : elapsed;
        steps[i] = Math.sqrt(time - elapsed);
        shares[i] = total / curve.survival(index) / scale.applyAsDouble(grid.get(i));
        elapsed = time;
      }
    }

    double step(int point, SplittableRandom random) {
      return steps[point] == 0 ? 0 : steps[point] * Draws.normal(random);
    }
  }
}
