package org.residua.core.survival;

/** The scale on which an estimate of survival is taken to be normal. */
public enum IntervalScale {
  /** log(−log S): the limits stay inside (0, 1), and hold their level best in small samples. */
  LOG_LOG,
  /** log S. */
  LOG,
  /** S itself. */
  PLAIN;

  /**
   * The limits {@code criticalValue} standard errors either side of {@code survival}, cut to [0,
   * 1]. They are missing where S is 0, and on the log-log scale where it is 1.
   *
   * @param logVariance the variance of log S, that is Greenwood's sum
   */
  public Limits limits(double survival, double logVariance, double criticalValue) {
    double reach = criticalValue * Math.sqrt(logVariance);
    double lower = Double.NaN;
    double upper = Double.NaN;
    if (survival > 0 && this == PLAIN) {
      lower = Math.max(0, survival * (1 - reach));
      upper = Math.min(1, survival * (1 + reach));
    } else if (survival > 0 && this == LOG) {
      double factor = Math.exp(reach);
      lower = survival / factor;
      upper = Math.min(1, survival * factor);
    } else if (survival > 0 && survival < 1) {
      double log = Math.log(survival);
      double factor = Math.exp(-reach / log);
      lower = Math.exp(log * factor);
      upper = Math.exp(log / factor);
    }
    return new Limits(lower, upper);
  }

  /** How many standard errors, on this scale, {@code survival} lies above {@code claimed}. */
  double standardScore(double survival, double logVariance, double claimed) {
    double log = Math.log(survival);
    double distance =
        switch (this) {
          case LOG_LOG -> log * Math.log(log / Math.log(claimed));
          case LOG -> log - Math.log(claimed);
          case PLAIN -> (survival - claimed) / survival;
        };
    return distance / Math.sqrt(logVariance);
  }
}
