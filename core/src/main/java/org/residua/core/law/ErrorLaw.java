package org.residua.core.law;

/**
 * The law of a family's error, log T − location, at one spread. It works in logarithms, which keeps
 * both tails exact. Immutable.
 *
 * <p>A <em>score</em> is a probability on the family's own paper: it rises with the share failed,
 * runs over all numbers, and means the same share at every spread.
 */
public interface ErrorLaw {
  /** Writes the log density at an error. */
  void logDensity(double error, LogTerm into);

  /** Writes the log probability of a larger error. */
  void logSurvival(double error, LogTerm into);

  /** Writes the log probability of a smaller error. */
  void logFailed(double error, LogTerm into);

  /** The score of an error. */
  double score(double error);

  /** The error that has this score. */
  double error(double score);

  /** The score at which the cumulative hazard has this value. */
  double scoreOfHazard(double cumulativeHazard);

  /** The cumulative hazard at a score. */
  double hazardOfScore(double score);

  /** −log of the probability of a larger error. */
  default double cumulativeHazard(double error) {
    LogTerm term = new LogTerm();
    logSurvival(error, term);
    return 0 - term.value;
  }
}
