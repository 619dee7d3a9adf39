package org.residua.analysis.calibration;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.residua.core.calibration.NullDistribution;
import org.residua.core.calibration.Statistics;

/**
 * What a test asks of the samples without ageing.
 *
 * @param count the number of statistics
 * @param tails the one-sided p-values on which its verdicts rest
 */
public record Question(
    int count, Supplier<Statistics> statistics, Function<List<NullDistribution>, double[]> tails) {
  /** Asks for both tails of each statistic. */
  static Question ofBothTails(int count, Supplier<Statistics> statistics) {
    return new Question(
        count,
        statistics,
        all ->
            all.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.lowerTail(), each.upperTail()))
                .toArray());
  }
}
