package org.residua.analysis.fit;

import java.util.List;
import org.residua.core.law.Family;

/** What tables call the laws and their parameters. */
final class LawNames {
  private LawNames() {}

  static String of(Family family) {
    return switch (family) {
      case WEIBULL -> "Weibull";
      case LOGNORMAL -> "Lognormal";
      case LOGLOGISTIC -> "Loglogistic";
      case EXPONENTIAL -> "Exponential";
      case GAMMA -> "Gamma";
      case NORMAL -> "Normal";
    };
  }

  /** The parameters in the order of their rows. */
  static List<String> parameters(Family family) {
    return switch (family) {
      case WEIBULL, LOGLOGISTIC, GAMMA -> List.of("Shape", "Scale");
      case EXPONENTIAL -> List.of("Scale");
      case LOGNORMAL -> List.of("Log mean", "Log std dev");
      case NORMAL -> List.of("Mean", "Std dev");
    };
  }
}
