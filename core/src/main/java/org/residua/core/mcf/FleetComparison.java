package org.residua.core.mcf;

import java.util.function.DoubleUnaryOperator;
import org.residua.core.Ties;
import org.residua.core.regression.Coefficient;

/** Two fleets' mean cumulative functions, each summed over the ages at which both are watched. */
public record FleetComparison(MeanCumulative first, MeanCumulative second) {
  /** Compares the first fleet with the second. */
  public static FleetComparison of(RepairHistory first, RepairHistory second) {
    DoubleUnaryOperator shared = age -> Math.signum(weight(first, second, age));
    return new FleetComparison(
        MeanCumulative.weighted(first, shared), MeanCumulative.weighted(second, shared));
  }

  /** The age from which both fleets are watched. */
  public double start() {
    return Math.max(
        first.history().watched().entries().earliest(),
        second.history().watched().entries().earliest());
  }

  /** The age up to which both are. */
  public double end() {
    return Math.min(
        first.history().watched().largestTime(), second.history().watched().largestTime());
  }

  /** Whether the fleets have any ages in common. */
  public boolean overlaps() {
    return Ties.before(start(), end());
  }

  /**
   * Lawless and Nadeau's test that the functions are equal, which sums their steps' differences
   * with the weight Y₁Y₂/(Y₁ + Y₂). A small fleet that happens to have few repairs also seems to
   * vary little, so the variance is the larger of the fleets' own and of their pooled one, and is
   * read by Student's law with Welch's degrees of freedom.
   *
   * @return the weighted difference, whose p-value is NaN where the fleets cannot be compared
   */
  public Coefficient test(double significanceLevel) {
    RepairHistory one = first.history();
    RepairHistory other = second.history();
    DoubleUnaryOperator weight = age -> weight(one, other, age);
    MeanEstimate a = total(one, weight);
    MeanEstimate b = total(other, weight);
    double ownA = a.unbiasedVariance();
    double ownB = b.unbiasedVariance();
    double ofOneUnit =
        ((a.units() - 1) * a.units() * ownA + (b.units() - 1) * b.units() * ownB)
            / (a.units() + b.units() - 2);
    double pooled = ofOneUnit * (1 / a.units() + 1 / b.units());
    double share = ownA / (ownA + ownB);
    double welch =
        1 / (square(share) / a.degreesOfFreedom() + square(1 - share) / b.degreesOfFreedom());
    return Coefficient.student(
        a.mean() - b.mean(),
        Math.sqrt(Math.max(ownA + ownB, pooled)),
        a.isOfSeveral() && b.isOfSeveral() ? welch : 0,
        significanceLevel);
  }

  /** A fleet without a repair has no steps by which to weigh its units, so all of them count. */
  private static MeanEstimate total(RepairHistory fleet, DoubleUnaryOperator weight) {
    MeanCumulative sum = MeanCumulative.weighted(fleet, weight);
    MeanEstimate total = sum.estimate(sum.size() - 1);
    return total.mean() > 0 ? total : new MeanEstimate(0, 0, (double) fleet.units());
  }

  private static double weight(RepairHistory one, RepairHistory other, double age) {
    double first = (double) one.watched().atRiskAt(age);
    double second = (double) other.watched().atRiskAt(age);
    return first * second / Math.max(1, first + second);
  }

  private static double square(double value) {
    return value * value;
  }
}
