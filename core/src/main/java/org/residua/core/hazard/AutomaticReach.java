package org.residua.core.hazard;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.residua.core.Bisection;
import org.residua.core.period.RiskRows;
import org.residua.core.period.SteppedHazard;

/**
 * How far a triangular window reaches to either side of an age: half the span of the D^0.7 failures
 * around it, out of D. So it widens where few are at risk or few fail.
 *
 * <p>The least squared error would take the power 0.8. The smaller one keeps the bias below the
 * standard error, which limits need. For the same reason the window narrows where the rates in its
 * two halves differ by more than chance. Towards either end it widens, to keep its length inside.
 */
final class AutomaticReach implements DoubleUnaryOperator {
  private static final double POWER = 0.7;

  /** The reach is worked out this many times for each window, and is linear in between. */
  private static final int KNOTS_PER_WINDOW = 3;

  private static final int MOST_KNOTS = 1000;

  /** With this, a rate that is twice as high in one half more than halves the window. */
  private static final double SENSITIVITY = 3;

  /** The largest factor by which a changing rate narrows the window. */
  private static final double NARROWEST = 3;

  private final WatchedAges watched;
  private final SteppedHazard steps;
  private final int[] used;
  private final double[] failuresThrough;
  private final double[] ages;
  private final double[] reaches;

  /** Takes the length of the periods in which ages were recorded, or 0, as the least reach. */
  AutomaticReach(SteppedHazard steps, RiskRows rows, WatchedAges watched, double period) {
    this.steps = steps;
    this.watched = watched;
    used =
        IntStream.range(0, steps.size())
            .filter(step -> watched.holds((steps.from(step) + steps.to(step)) / 2))
            .toArray();
    failuresThrough = Arrays.stream(used).mapToDouble(i -> rows.failures()[steps.row(i)]).toArray();
    Arrays.parallelPrefix(failuresThrough, Double::sum);
    double range = watched.last() - watched.first();
    if (used.length == 0) {
      ages = new double[] {watched.first()};
      reaches = new double[] {range};
      return;
    }
    double all = failuresThrough[used.length - 1];
    double window = Math.pow(all, POWER - 1);
    double least = Math.max(period, range / (all * all));
    int spans = (int) Math.min(MOST_KNOTS, Math.ceil(KNOTS_PER_WINDOW / window));
    ages = new double[spans + 1];
    reaches = new double[spans + 1];
    for (int knot = 0; knot <= spans; knot++) {
      double share = (double) knot / spans;
      double from = Math.max(0, Math.min(1 - window, share - window / 2));
      ages[knot] = pointOf(share * all).age();
      reaches[knot] = Math.max(least, reachOver(from * all, window * all));
    }
  }

  @Override
  public double applyAsDouble(double age) {
    double reach = interpolate(age);
    return Math.max(reach, 2 * reach - Math.min(age - watched.first(), watched.last() - age));
  }

  private double interpolate(double age) {
    int next = Bisection.first(ages.length, knot -> ages[knot] > age);
    if (next == 0 || next == ages.length) {
      return reaches[Math.max(0, next - 1)];
    }
    double share = (age - ages[next - 1]) / (ages[next] - ages[next - 1]);
    return reaches[next - 1] + share * (reaches[next] - reaches[next - 1]);
  }

  private double reachOver(double first, double failures) {
    Point from = pointOf(first);
    Point middle = pointOf(first + failures / 2);
    Point to = pointOf(first + failures);
    double change = Math.log(middle.rateTo(to) / from.rateTo(middle));
    double beyondChance = Double.isFinite(change) ? Math.max(0, change * change - 4 / failures) : 0;
    return (to.age() - from.age()) / 2 / Math.min(NARROWEST, 1 + SENSITIVITY * beyondChance);
  }

  /** Where that many have failed; continuous, so that rounding cannot tip it. */
  private Point pointOf(double failures) {
    int index = Bisection.first(used.length - 1, i -> failuresThrough[i] >= failures);
    int step = used[index];
    double before = index == 0 ? 0 : failuresThrough[index - 1];
    double from = index == 0 ? steps.from(step) : steps.to(used[index - 1]);
    double share = Math.min(1, (failures - before) / (failuresThrough[index] - before));
    return new Point(
        from + share * (steps.to(step) - from), steps.before(step) + share * steps.rise(step));
  }

  private record Point(double age, double hazard) {
    double rateTo(Point later) {
      return (later.hazard - hazard) / (later.age - age);
    }
  }
}
