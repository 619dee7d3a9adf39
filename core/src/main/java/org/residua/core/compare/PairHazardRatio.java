package org.residua.core.compare;

import java.util.List;
import java.util.stream.IntStream;
import org.residua.core.RiskTable;
import org.residua.core.cox.TwoSampleCox;
import org.residua.core.regression.Coefficient;
import org.residua.core.survival.Limits;

/**
 * One group's hazard over another's, by Cox's model for these two alone, with Efron's ties and
 * Wald's limits. It is NaN if no failure met both groups at risk.
 *
 * @param penalised whether one of the groups had no such failure, so that the ratio is Firth's and
 *     the limits come from his profile
 */
public record PairHazardRatio(double ratio, Limits limits, boolean penalised) {
  /** The hazard of {@code group} over that of {@code reference}, within the strata. */
  public static PairHazardRatio of(
      List<Stratum> strata, int group, int reference, double significanceLevel) {
    TwoSampleCox model = new TwoSampleCox();
    for (Stratum stratum : strata) {
      RiskTable[] pair =
          IntStream.of(group, reference)
              .flatMap(
                  wanted ->
                      IntStream.range(0, stratum.groups().length)
                          .filter(member -> stratum.groups()[member] == wanted))
              .mapToObj(member -> stratum.tables()[member])
              .toArray(RiskTable[]::new);
      FailureTimes times = new FailureTimes(pair);
      while (pair.length == 2 && times.next()) {
        model.add(times.atRisk()[0], times.events()[0], times.atRisk()[1], times.events()[1]);
      }
    }
    Coefficient log = model.logHazardRatio(significanceLevel);
    return new PairHazardRatio(
        Math.exp(log.estimate()),
        new Limits(Math.exp(log.limits().lower()), Math.exp(log.limits().upper())),
        model.isPenalised());
  }
}
