package org.residua.core.ageing;

import java.util.List;
import org.residua.core.calibration.SampleTable;
import org.residua.core.calibration.Statistics;

/** The statistics of all kinds of ageing, in the order of {@link AgeingClass}. */
public final class AgeingStatistics implements Statistics {
  private static final AgeingClass[] CLASSES = AgeingClass.values();

  /** The number of statistics. */
  public static final int COUNT = CLASSES.length;

  private final TotalTimeCurve curve = new TotalTimeCurve();

  /** Where the statistic of a kind of ageing stands among them. */
  public static int indexOf(AgeingClass ageing) {
    return List.of(CLASSES).indexOf(ageing);
  }

  @Override
  public void evaluate(SampleTable sample, double[] values) {
    curve.fill(sample);
    for (int index = 0; index < COUNT; index++) {
      values[index] = curve.statistic(CLASSES[index]);
    }
  }
}
