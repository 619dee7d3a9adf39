package org.residua.analysis.calibration;

import java.util.List;
import org.residua.analysis.message.Wording;
import org.residua.core.calibration.NullDistribution;

/**
 * One group's simulation. Its values take memory, so a result keeps only the account.
 *
 * @param distributions one for each statistic; none if the group cannot be tested
 * @param restsOnFirstStep whether entries that were rounded to 0 could explain a finding
 */
public record Simulated(
    List<NullDistribution> distributions, Account account, boolean restsOnFirstStep) {
  /** A simulation whose findings are not in doubt. */
  public Simulated(List<NullDistribution> distributions, Account account) {
    this(distributions, account, false);
  }

  /** The number of samples simulated; 0 if the group cannot be tested. */
  int samples() {
    return distributions.isEmpty() ? 0 : distributions.get(0).size();
  }

  /** What follows a finding: the advice, unless there is a reason not to act on it. */
  public String advice(double departure, String advice) {
    return restsOnFirstStep
        ? Wording.fill(
            "But entries that were rounded down to 0 can cause this. Before you act on it, test from a start time of {}.",
            account.resolution())
        : Calibrator.advice(departure, advice);
  }
}
