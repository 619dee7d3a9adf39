package org.residua.core.mrl;

import java.math.BigInteger;
import org.residua.core.NotEstimableException;
import org.residua.core.RiskTable;
import org.residua.core.Ties;
import org.residua.core.survival.Limits;

/**
 * Hall and Wellner's simultaneous band (5.3), e(x) ± a √V(0)/S(x), from the start to the (n −
 * ⌊√n⌋)th ordered time. Immutable.
 */
public final class MeanResidualLifeBand {
  /** Which limits a band has. */
  public enum Sides {
    /** Both. */
    TWO_SIDED,
    /** Only a lower limit: the life that can be counted on. */
    LOWER,
    /** Only an upper limit. */
    UPPER;

    /** The constant a of a band at confidence 1 − significanceLevel. */
    public double criticalValue(double significanceLevel) {
      return this == TWO_SIDED
          ? BrownianMotion.twoSidedCriticalValue(significanceLevel)
          : BrownianMotion.oneSidedCriticalValue(significanceLevel);
    }
  }

  private final MeanResidualLife curve;
  private final Sides sides;
  private final double reach;
  private final double end;

  private MeanResidualLifeBand(MeanResidualLife curve, Sides sides, double criticalValue) {
    this.curve = curve;
    this.sides = sides;
    end = endOf(curve);
    reach = criticalValue * curve.rootVariance(-1);
  }

  /**
   * The band at confidence 1 − significanceLevel.
   *
   * @throws NotEstimableException if the failures are too few to show any spread
   */
  public static MeanResidualLifeBand of(
      MeanResidualLife curve, Sides sides, double significanceLevel) {
    return new MeanResidualLifeBand(curve, sides, sides.criticalValue(significanceLevel));
  }

  /** The last age of a band round that curve; throws as {@link #of} does. */
  static double endOf(MeanResidualLife curve) {
    if (!(curve.rootVariance(-1) > 0)) {
      throw new NotEstimableException(
          "It needs at least two failures, one of them before the end of the curve.");
    }
    RiskTable table = curve.table();
    long leftOut = BigInteger.valueOf(table.units()).sqrt().longValueExact();
    int index = table.size();
    for (long counted = 0; counted <= leftOut; ) {
      index--;
      counted += table.events(index) + table.censored(index);
    }
    return Math.min(table.time(index), curve.end());
  }

  /** The curve that the band surrounds. */
  public MeanResidualLife curve() {
    return curve;
  }

  /** The band's last age. */
  public double end() {
    return end;
  }

  /** The index in force at the band's last age. */
  public int lastIndex() {
    return Math.min(curve.lastIndex(), curve.table().indexAt(end));
  }

  /** The limits at an age under that index: missing beyond the end, infinite on an open side. */
  public Limits at(int index, double age) {
    if (Ties.before(end, age)) {
      return Limits.MISSING;
    }
    double value = curve.value(index, age);
    double halfWidth = reach / curve.survival(index);
    return new Limits(
        sides == Sides.UPPER ? Double.NEGATIVE_INFINITY : Math.max(0, value - halfWidth),
        sides == Sides.LOWER ? Double.POSITIVE_INFINITY : value + halfWidth);
  }
}
