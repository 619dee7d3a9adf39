package org.residua.benchmarks.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.residua.benchmarks.validation.IntervalStudy.Design;
import org.residua.benchmarks.validation.IntervalStudy.Looks;

/** A short seeded run, held to the target within 3 errors. */
class IntervalStudyTest {
  @Test
  void limitsCoverOnAScheduleWithLateEntry() {
    int samples = 400;
    assertThat(IntervalStudy.coverage(new Design(Looks.SCHEDULE, Law.weibull(2), 100, 1), samples))
        .allSatisfy(
            share -> assertThat(share.value()).isGreaterThan(0.87 - 3 * Math.sqrt(0.09 / samples)));
  }
}
